package dev.berth.watch.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.watch.internal.SampleProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class WatcherTest {
    @TempDir
    Path folder;

    @Test
    void reportsEachKindOfResultAndGoesOnAfterEachKindOfTrouble() throws Exception {
        SampleProject project = new SampleProject(folder);
        project.saveClass("main", "Till", "class Till { static int sum() { return 1; } ");
        project.saveClass("test", "OtherTest", """
                class OtherTest {
                    @Test void passes() { System.out.print("no line break"); }
                    @Test @Disabled void waits() {}
                    @Nested class Broken {
                        @BeforeAll static void fails() { throw new IllegalStateException("no database"); }
                        @Test void one() {}
                        @Test void two() {}
                    }
                }""");
        project.saveClass("test", "TillTest", """
                class TillTest {
                    @Test void sums() {
                        System.out.println("summing");
                        assertEquals(2, Till.sum());
                    }
                }""");
        try (RunningWatcher watcher = new RunningWatcher(project)) {
            assertThat(watcher.awaitRun()).contains("the build has failed");

            project.saveClass("main", "Till", "class Till { static int sum() { return 1; } }");
            assertThat(watcher.awaitRun())
                    .containsSubsequence(
                            "no line break",
                            "FAILED OtherTest > Broken",
                            "no database",
                            "FAILED TillTest > sums()",
                            "expected: <2> but was: <1>",
                            "TillTest.java:10",
                            "assertEquals(2, Till.sum());")
                    .containsPattern("Berth: 1 passed, 3 failed, 1 skipped in \\d+ m?s\\R$");

            project.saveClass("main", "Till", "class Till { static int sum() { return 2; } }");
            assertThat(watcher.awaitRun())
                    .contains("not affected by this change: OtherTest", "Berth: 1 passed, 0 failed in");

            watcher.type('f');
            assertThat(watcher.awaitRun())
                    .contains("Berth: 1 passed, 2 failed, 1 skipped")
                    .doesNotContain("summing");

            project.saveClass("main", "Till", "class Till { static int sum() { System.exit(0); return 2; } }");
            assertThat(watcher.awaitRun())
                    .contains("without a result: shop.TillTest", "exit code 0", "0 passed, 1 failed");

            project.saveClass(
                    "test", "OtherTest", "class OtherTest { @Test void passes() { System.out.println(\"other\"); } }");
            assertThat(watcher.awaitRun()).contains("1 passed, 1 failed");

            project.saveClass("main", "Till", "class Till { static int sum() { return 2; } }");
            assertThat(watcher.awaitRun()).contains("2 passed, 0 failed");
            assertThat(project.builds()).isEqualTo(2);
        }
    }

    @Test
    void aKeyEndsARunThatHangs() throws Exception {
        SampleProject project = new SampleProject(folder);
        Path sign = folder.resolve("hangs");
        project.saveClass("test", "ATest", """
                class ATest {
                    @Test void t() throws Exception {
                        if (new java.io.File("hangs").createNewFile()) {
                            Thread.sleep(Long.MAX_VALUE);
                        }
                    }
                }""");
        try (RunningWatcher watcher = new RunningWatcher(project)) {
            while (!sign.toFile().exists()) {
                Thread.sleep(20);
            }
            watcher.type('a');
            assertThat(watcher.awaitRun()).containsSubsequence("the run is cancelled", "1 passed, 0 failed");
        }
    }

    @Test
    void runsEarlierFailuresFirst() throws Exception {
        SampleProject project = new SampleProject(folder);
        project.saveClass("test", "ATest", "class ATest { @Test void t() { System.out.println(\"in A\"); } }");
        project.saveClass("test", "BTest", "class BTest { @Test void t() { System.out.println(\"in B\"); fail(); } }");
        try (RunningWatcher watcher = new RunningWatcher(project)) {
            assertThat(watcher.awaitRun()).containsSubsequence("in A", "in B");
            watcher.type('a');
            assertThat(watcher.awaitRun()).containsSubsequence("in B", "in A", "1 passed, 1 failed");
        }
    }
}
