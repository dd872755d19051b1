package dev.berth.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The compiler cannot follow a class or package that is named in a string, so a rename would break it unseen. */
class NamesInStringsTest {
    private static final Pattern NAME = Pattern.compile("dev([./])berth(\\1[a-z][a-z\\d]*)+(\\1[A-Z][\\w$]*)?");

    /** The kit defines this class at run time, so that only the server has it. */
    private static final String GENERATED = "dev.berth.conformance.internal.fixtures.InsidersFailure";

    static Stream<String> literals() {
        Pattern literal = Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"");
        return BerthClasses.publishedSources()
                .flatMap(file -> literal.matcher(Checkout.read(file)).results())
                .map(MatchResult::group);
    }

    @Test
    void eachNameInMainCodeExists() {
        assertThat(literals()
                        .flatMap(text -> NAME.matcher(text).results())
                        .map(name -> name.group().replace('/', '.')))
                .contains("dev.berth.runtime.internal.shared.runner.Runner")
                .allMatch(name -> name.equals(GENERATED)
                        || BerthClasses.ALL.contain(name)
                        || BerthClasses.ALL.containPackage(name));
    }

    @Test
    void noNameIsPutTogetherFromAPackageAndAString() {
        assertThat(BerthClasses.publishedSources())
                .noneMatch(file -> Checkout.read(file).matches("(?s).*class\\.getPackageName\\(\\)\\s*\\+.*"));
    }

    @Test
    void eachServiceFileNamesClassesThatExist() {
        List<Path> files = BerthClasses.publishedModules().stream()
                .map(module -> Checkout.ROOT.resolve(module).resolve("src/main/resources/META-INF/services"))
                .filter(Files::isDirectory)
                .flatMap(folder -> Checkout.list(folder.toString(), "*").stream())
                .toList();

        assertThat(files)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Checkout.read(file).lines().filter(line -> !line.startsWith("#")))
                        .isNotEmpty()
                        .allMatch(name -> BerthClasses.ALL.contain(name)
                                && BerthClasses.ALL
                                        .get(name)
                                        .isAssignableTo(file.getFileName().toString())));
    }
}
