package dev.berth.junit.internal.deployment;

import dev.berth.runtime.internal.shared.wire.Failure;
import dev.berth.spi.DeploymentException;
import java.io.FileNotFoundException;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what to change, where a failure shows that a class is missing from the archive. */
public final class Diagnosis {

    private static final Set<String> MISSING_CLASS = Set.of(
            NoClassDefFoundError.class.getName(),
            ClassNotFoundException.class.getName(),
            TypeNotPresentException.class.getName());
    private static final Set<String> MISSING_RESOURCE = Set.of(
            NullPointerException.class.getName(),
            FileNotFoundException.class.getName(),
            MissingResourceException.class.getName());
    private static final Pattern CLASS_NAME =
            Pattern.compile("(?:Type |L(?=.*;))?([\\w$./]+);?(?: from .*| not present)?", Pattern.DOTALL);

    private static final Pattern IN_WORDS =
            Pattern.compile("(?:NoClassDefFoundError|ClassNotFoundException): L?([\\w$]+(?:[./][\\w$]+)+)");

    private Diagnosis() {}

    /** Carries advice beside a failure that is otherwise left as it was. */
    public static final class Advice extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Advice(String message) {
            super(message, null, false, false);
        }
    }

    public static Optional<String> missingClass(Failure failure, InstalledArchive deployment) {
        return missingClass(failure, deployment.spec(), deployment.archiveName());
    }

    public static Optional<String> missingResource(Failure failure, InstalledArchive deployment) {
        boolean seemsSo = Stream.iterate(failure, Objects::nonNull, Failure::cause)
                .anyMatch(each -> each.types().stream().anyMatch(MISSING_RESOURCE::contains)
                        || String.valueOf(each.message()).contains("not <null>"));
        return deployment
                .tests()
                .filter(tests -> seemsSo)
                .flatMap(tests -> tests.archive().resourceAdvice());
    }

    private static Optional<String> missingClass(Failure failure, DeploymentSpec spec, String archiveName) {
        return Stream.iterate(failure, Objects::nonNull, Failure::cause)
                .filter(each -> each.types().stream().anyMatch(MISSING_CLASS::contains))
                .map(each -> CLASS_NAME.matcher(String.valueOf(each.message())))
                .filter(Matcher::matches)
                .findFirst()
                .or(() -> Optional.of(IN_WORDS.matcher(String.valueOf(failure.message())))
                        .filter(Matcher::find))
                .map(match -> match.group(1).replace('/', '.'))
                .map(name -> name + " is not in " + archiveName + howToAdd(name, spec));
    }

    private static String howToAdd(String className, DeploymentSpec spec) {
        String call = "addClass(" + className.replaceFirst(".*\\.", "").replace('$', '.') + ".class)";
        if (spec.hasMethod()) {
            return ". Add it in the @Deployment method, with " + call + " or as part of a library";
        }
        String name = spec.name().equals(DeploymentSpec.DEFAULT_NAME) ? "" : "(name = \"" + spec.name() + "\")";
        return ", which is " + spec + ". If the application needs it, declare its library in scope compile or runtime."
                + " If only the test does, add it in a method such as @BeforeDeployment" + name
                + " static WebArchive add(WebArchive war) { return war." + call + "; }";
    }

    static DeploymentException ofRejection(
            DeploymentSpec spec, DeploymentException rejected, String archiveName, String whereSaved) {
        String expectation = spec.expectedFailure()
                .map(expected -> spec + " should fail with " + expected.value().getName() + ", but failed otherwise. ")
                .orElse("");
        String advice = missingClass(Failure.of(rejected), spec, archiveName)
                .map(text -> "\n" + text)
                .orElse("");
        return new DeploymentException(
                expectation + rejected.getMessage() + advice + "\n" + whereSaved,
                rejected.getCause(),
                rejected.reportedTypes());
    }
}
