package dev.berth.watch.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.watch.internal.SampleProject;
import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.run.Report;
import dev.berth.watch.internal.run.WatchedSuite;
import dev.berth.watch.internal.shared.model.ProjectModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Edits a watched project at random, on a real Weld. After each edit, the latest result of every class must be that of
 * a full run after a clean build. A test fails with the value that it has found, so a stale result cannot pass for a
 * fresh one. {@code -Dedits} and {@code -Dseed} ask for more.
 */
@EnabledIfSystemProperty(named = "build.full", matches = "true")
class RandomEditsTest {
    private static final Pattern FAILURE = Pattern.compile("FAILED (\\w+).*\\R\\s*(.*)");
    private static final String BEAN = "@jakarta.enterprise.context.Dependent public class ";
    private static final String PACK =
            "@Deployment static JavaArchive archive() throws Exception { return ShrinkWrap.create(JavaArchive.class)";
    private static final String COUNT = "@jakarta.inject.Inject jakarta.enterprise.inject.Instance<Runnable> all; "
            + "@Test void t() { fail(\"\" + all.stream().count()); } }";

    @TempDir
    Path folder;

    private SampleProject project;
    private int revision;

    private List<Runnable> edits() {
        return List.of(
                () -> main("Rate", BEAN + "Rate { int get() { return " + revision + " + Limits.MOST; } }"),
                () -> main("Limits", "class Limits { static final int MOST = " + revision * 100 + "; }"),
                () -> main(
                        "Fee",
                        BEAN + "Fee { @jakarta.inject.Inject Rate rate; int get() { return " + revision
                                + " + rate.get(); } }"),
                () -> main(
                        "Hidden", "public class Hidden { public String toString() { return \"" + revision + "\"; } }"),
                () -> toggle(
                        "src/main/java/shop/jobs/Job" + revision % 2 + ".java",
                        "package shop.jobs; " + BEAN + "Job" + revision % 2
                                + " implements Runnable { public void run() {} }"),
                () -> project.save(
                        "src/main/java/shop/jobs/Nightly.java",
                        "package shop.jobs; " + (isThere("Nightly", "Dependent") ? "public class " : BEAN)
                                + "Nightly implements Runnable { public void run() {} }"),
                () -> project.save("src/test/resources/packed.txt", "packed " + revision),
                () -> project.save("src/test/resources/read.txt", "read " + revision),
                () -> project.save("src/test/files/loose.txt", "loose " + revision),
                () -> test("Base", "abstract class Base { @Test void t() { fail(\"base " + revision + "\"); } }"));
    }

    private void writeTests() {
        test(
                "RateTest",
                "@BerthTest class RateTest { " + PACK
                        + ".addClass(Rate.class); } @jakarta.inject.Inject Rate rate; @Test void t() { fail(\"\" + rate.get()); } }");
        test(
                "FeeTest",
                "@BerthTest class FeeTest { " + PACK + ".addClass(Fee.class).addClass(\"shop.R\".concat(\"ate\")); } "
                        + "@jakarta.inject.Inject Fee fee; @Test void t() { fail(\"\" + fee.get()); } }");
        test(
                "JobsTest",
                "@BerthTest class JobsTest { " + PACK + ".addPackage(\"shop.jobs\").addClass(Rate.class); } " + COUNT);
        test(
                "PackedTest",
                "@BerthTest class PackedTest { " + PACK + ".addAsResource(\"pack\".concat(\"ed.txt\"), \"a\")"
                        + ".addAsResource(new java.io.File(\"src/test/files/loose.txt\"), \"b\"); } "
                        + "String text(String name) throws Exception { return new String(getClass().getResourceAsStream(name).readAllBytes()); } "
                        + "@Test void t() throws Exception { fail(text(\"/a\") + text(\"/b\")); } }");
        test(
                "ReadingTest",
                "class ReadingTest { @Test void t() throws Exception { fail(new String(ClassLoader.getSystemResourceAsStream(\"re\".concat(\"ad.txt\")).readAllBytes())); } }");
        test(
                "LimitsTest",
                "class LimitsTest { static int runs; @Test void t() { fail(Limits.MOST + \" in run \" + ++runs); } }");
        test(
                "ReflectiveTest",
                "class ReflectiveTest { @Test void t() throws Exception { fail(\"\" + Class.forName(\"shop.Hid\".concat(\"den\")).getConstructor().newInstance()); } }");
        test("HeirTest", "class HeirTest extends Base {}");
    }

    @Test
    void watchingReportsWhatAFullRunDoes() throws Exception {
        project = new SampleProject(folder);
        writeTests();
        edits().forEach(Runnable::run);
        long seed = Long.getLong("seed", 15);
        Random random = new Random(seed);
        List<Runnable> due = new ArrayList<>();
        int edits = Integer.getInteger("edits", edits().size());
        int classesRun = 0;
        try (RunningWatcher watcher = new RunningWatcher(project)) {
            Map<String, String> watched = resultsIn(watcher.awaitRun());
            assertThat(watched)
                    .hasSize(8)
                    .allSatisfy((name, result) -> assertThat(result).startsWith("org.opentest4j.AssertionFailedError"));
            for (revision = 1; revision <= edits; revision++) {
                if (due.isEmpty()) {
                    due.addAll(edits());
                }
                due.remove(random.nextInt(due.size())).run();
                Map<String, String> full = fullRun();
                Map<String, String> latest = resultsIn(watcher.awaitRun());
                assertThat(full).as("the edit %d changes a result", revision).isNotEqualTo(watched);
                watched.putAll(latest);
                classesRun += latest.size();
                assertThat(watched)
                        .as("after edit %d of seed %d", revision, seed)
                        .isEqualTo(full);
            }
        }
        assertThat(classesRun).as("classes that the watcher ran").isLessThan(edits * 8 * 2 / 3);
        assertThat(project.builds()).isOne();
    }

    private Map<String, String> fullRun() throws Exception {
        SampleProject clean = new SampleProject(folder, "clean");
        ProjectModule module = clean.build().orElseThrow().get(0);
        Outputs outputs =
                new Outputs(List.of(module.main().output(), module.test().output()));
        Report report = new Report(folder, List.of());
        try (WatchedSuite suite = new WatchedSuite(module, 0, System.out, () -> false)) {
            suite.run(suite.select(WatchedSuite.Scope.ALL, outputs, List.of()), report);
        }
        return resultsIn(String.join("\n", report.failures()));
    }

    private static Map<String, String> resultsIn(String output) {
        Map<String, String> results = new TreeMap<>();
        FAILURE.matcher(output).results().forEach(failure -> results.put(failure.group(1), failure.group(2)));
        return results;
    }

    private void main(String name, String code) {
        project.saveClass("main", name, code);
    }

    private void test(String name, String code) {
        project.saveClass("test", name, code);
    }

    private void toggle(String path, String text) {
        if (!folder.resolve(path).toFile().delete()) {
            project.save(path, text);
        }
    }

    private boolean isThere(String job, String word) {
        try {
            return Files.readString(folder.resolve("src/main/java/shop/jobs/" + job + ".java"))
                    .contains(word);
        } catch (IOException notYet) {
            return false;
        }
    }
}
