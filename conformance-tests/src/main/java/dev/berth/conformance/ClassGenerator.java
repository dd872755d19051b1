package dev.berth.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.platform.commons.support.ReflectionSupport;

/** Writes the source of a Jupiter class from a seed, with failures and aborts strewn over every point of its life. */
final class ClassGenerator {

    /** Begins the names of dynamic tests, whose output Berth reports after their factory's. */
    static final String DYNAMIC = "dynamic";

    private static final String HEAD = """
            package generated;

            import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
            import static org.junit.jupiter.api.DynamicTest.dynamicTest;

            import dev.berth.conformance.internal.fixtures.Scripted;
            import java.util.stream.Stream;
            import org.junit.jupiter.api.*;
            import org.junit.jupiter.api.condition.*;
            import org.junit.jupiter.params.*;
            import org.junit.jupiter.params.provider.*;

            """;
    private static final String DEPLOYMENT = """
            @dev.berth.junit.Deployment
            static org.jboss.shrinkwrap.api.Archive<?> archive() {
                return org.jboss.shrinkwrap.api.ShrinkWrap.create(
                        org.jboss.shrinkwrap.api.spec.WebArchive.class, "generated.war");
            }
            """;
    private static final List<String> HOOKS = List.of(
            "beforeAll postProcess beforeEach beforeTest intercept handle afterTest afterEach preDestroy afterAll"
                    .split(" "));
    private static final boolean HAS_CLASS_TEMPLATES = ReflectionSupport.tryToLoadClass(
                    "org.junit.jupiter.params.ParameterizedClass")
            .toOptional()
            .isPresent();
    private static final int DEEPEST = 2;

    private final Random random;
    private int names;

    private ClassGenerator(long seed) {
        // Neighbouring seeds would begin alike.
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    static String nameOf(long seed) {
        return "generated.Seed" + seed;
    }

    /** The same seed gives the same class, with or without what makes it a Berth test. */
    static String source(long seed, boolean withBerth) {
        return new ClassGenerator(seed).unit("Seed" + seed, withBerth);
    }

    private String unit(String name, boolean withBerth) {
        String base = "abstract class " + name + "Base extends Scripted {\nstatic int state;\nint calls;\n"
                + sometimes(0.3, () -> lifecycle("static ") + test()) + "}\n";
        String contract = "interface " + name + "Contract {\n"
                + sometimes(0.15, () -> "@Test default void " + fresh("agreed") + "() {}\n") + "}\n";
        return HEAD
                + base
                + contract
                + (withBerth ? "@dev.berth.junit.BerthTest\n" : "")
                + testClass(
                        "class " + name + " extends " + name + "Base implements " + name + "Contract",
                        name,
                        0,
                        withBerth ? DEPLOYMENT : "");
    }

    private String testClass(String declaration, String name, int depth, String further) {
        boolean isPerClass = random.nextDouble() < 0.3;
        boolean isTemplate = random.nextDouble() < 0.15 && HAS_CLASS_TEMPLATES;
        StringBuilder code = new StringBuilder()
                .append(isPerClass ? "@TestInstance(TestInstance.Lifecycle.PER_CLASS)\n" : "")
                .append(isTemplate ? "@ParameterizedClass @ValueSource(strings = {\"north\", \"south\"})\n" : "")
                .append(sometimes(0.3, this::hooked))
                .append(sometimes(0.03, () -> "@Disabled(\"whole\")\n"))
                // The client asks the outermost class's conditions too, before it starts a server.
                .append(sometimes(depth == 0 ? 0 : 0.1, () -> "@Scripted.Objected(" + end(0.3) + ")\n"))
                .append(sometimes(0.2, () -> "@TestMethodOrder(MethodOrderer.MethodName.class)\n"))
                .append(sometimes(0.1, () -> "@DisplayNameGeneration(DisplayNameGenerator.Simple.class)\n"))
                .append(declaration + " {\n" + further + (depth == 0 ? "" : "int calls;\n"))
                .append(isTemplate ? "@Parameter String region;\n" : "")
                .append(sometimes(isTemplate ? 0.5 : 0, () -> invocationHooks(isPerClass)))
                .append(sometimes(0.3, () -> name + "() { " + step("new " + name, 0.1) + " }\n"))
                .append(lifecycle(isPerClass ? "" : "static "));
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            code.append(test());
        }
        while (depth < DEEPEST && random.nextDouble() < 0.3) {
            String nested = fresh("Inner");
            code.append("@Nested ").append(testClass("class " + nested, nested, depth + 1, ""));
        }
        return code.append("}\n").toString();
    }

    private String invocationHooks(boolean isPerClass) {
        String modifier = isPerClass ? "" : "static ";
        return hook("BeforeParameterizedClassInvocation", modifier)
                + hook("AfterParameterizedClassInvocation", modifier);
    }

    private String lifecycle(String onceModifier) {
        return sometimes(0.5, () -> hook("BeforeAll", onceModifier))
                + sometimes(0.5, () -> hook("BeforeEach", ""))
                + sometimes(0.5, () -> hook("AfterEach", ""))
                + sometimes(0.5, () -> hook("AfterAll", onceModifier));
    }

    private String hook(String annotation, String modifier) {
        String name = fresh("on" + annotation);
        return "@" + annotation + " " + modifier + "void " + name + "() { state++; " + step(name, 0.1) + " }\n";
    }

    private String test() {
        String name = fresh("test");
        String condition = sometimes(0.2, () -> condition(name));
        String helper =
                condition.contains("EnabledIf(") ? "static boolean " + name + "On() { return state % 2 == 0; }\n" : "";
        return helper
                + condition
                + sometimes(0.2, this::hooked)
                + sometimes(0.1, () -> "@DisplayName(\"" + name + " is <ü> & \\\"so\\\"\")\n")
                + switch (random.nextInt(9)) {
                    case 0 ->
                        "@RepeatedTest(value = 3" + sometimes(0.5, () -> ", failureThreshold = 1") + ")"
                                + body(name, "", "\"\"");
                    case 1 -> "@ParameterizedTest @ValueSource(ints = {1, 2})" + body(name, "int n", "n");
                    case 2 ->
                        "@ParameterizedTest(name = \"{0} and {1}\") @CsvSource({\"a, 1\", \"b,\"})"
                                + body(name, "String s, Integer n, TestInfo info", "s + n + info.getDisplayName()");
                    case 3 -> "@ParameterizedTest @MethodSource" + body(name, "int n", "n") + source(name);
                    case 4 -> "@Scripted.Retried" + body(name, "", "\"\"");
                    case 5 -> factory(name);
                    default -> "@Test" + body(name, "", "\"\"");
                };
    }

    private String condition(String test) {
        return switch (random.nextInt(5)) {
            case 0 -> "@Disabled\n";
            case 1 -> "@Scripted.Objected(" + end(0.3) + ")\n";
            case 2 -> "@EnabledIfSystemProperty(named = \"generated.never\", matches = \".+\")\n";
            case 3 -> "@EnabledIfEnvironmentVariable(named = \"GENERATED_NEVER\", matches = \".+\")\n";
            default -> "@EnabledIf(\"" + test + "On\")\n";
        };
    }

    /** What it prints shows the state of the class and of the instance, and its end may depend on that state. */
    private String body(String name, String parameters, String shown) {
        return " void " + name + "(" + parameters + ") { step(\"" + name + " \" + " + shown
                + " + \" \" + ++state + \" \" + ++calls, state % 2 == 0 ? " + end(0.3) + " : " + end(0.3) + "); }\n";
    }

    /** It reads the state as it goes, and may have no cases or break off. */
    private String source(String name) {
        return "static Stream<Integer> " + name + "() { " + step(name + " source", 0.1)
                + " return Stream.iterate(0, n -> n < " + random.nextInt(4) + ", n -> n + 1).map(n -> { step(\"" + name
                + " gives \" + n, n == 1 ? " + end(0.2) + " : End.PASS); return n + state; }).onClose(() -> { "
                + step(name + " closed", 0.1) + " }); }\n";
    }

    private String factory(String name) {
        return "@TestFactory Stream<DynamicNode> " + name + "() { " + step(name, 0.1)
                + " return Stream.<DynamicNode>of(" + dynamicNodes(0) + ").onClose(() -> { "
                + step(name + " closed", 0.1) + " }); }\n";
    }

    private String dynamicNodes(int depth) {
        List<String> nodes = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            String name = fresh(DYNAMIC);
            nodes.add(
                    depth < DEEPEST && random.nextDouble() < 0.3
                            ? "dynamicContainer(\"" + name + "\", Stream.<DynamicNode>of(" + dynamicNodes(depth + 1)
                                    + "))"
                            : "dynamicTest(\"" + name + "\", () -> { " + step(name, 0.3) + " })");
        }
        return String.join(", ", nodes);
    }

    private String hooked() {
        return "@Scripted.Hooked(at = \"" + HOOKS.get(random.nextInt(HOOKS.size())) + "\", end = " + end(0.5) + ")\n";
    }

    private String step(String name, double faults) {
        return "step(\"" + name + "\", " + end(faults) + ");";
    }

    private String end(double faults) {
        return "Scripted.End."
                + (random.nextDouble() < faults
                        ? List.of("FAIL", "ERROR", "ABORT").get(random.nextInt(3))
                        : "PASS");
    }

    private String sometimes(double chance, Supplier<String> code) {
        return random.nextDouble() < chance ? code.get() : "";
    }

    private String fresh(String kind) {
        return kind + ++names;
    }
}
