package dev.berth.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No real server can be made to leave a child behind, so a small program stands in. */
class ServerProcessTest {
    /** Starts as many generations as its argument says, of which each prints its id and then waits. */
    static class Family {
        public static void main(String[] arguments) throws Exception {
            int below = Integer.parseInt(arguments[0]) - 1;
            if (below > 0) {
                new ProcessBuilder(java(Family.class, String.valueOf(below)))
                        .inheritIO()
                        .start();
            }
            System.out.println(ProcessHandle.current().pid());
            new CountDownLatch(1).await();
        }
    }

    static class Owner {
        public static void main(String[] arguments) throws Exception {
            new ServerProcess(family(), Path.of(arguments[0]), System.out);
            new CountDownLatch(1).await();
        }
    }

    @TempDir
    Path folder;

    private static List<String> java(Class<?> main, String argument) {
        return List.of(
                ServerJvm.executableIn(ServerJvm.ownHome()).toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                argument);
    }

    private static ProcessCommand family() {
        return new ProcessCommand(java(Family.class, "3"), Path.of("").toAbsolutePath(), Map.of());
    }

    private static void assertGone(Stream<String> pids) {
        List<String> all = pids.limit(3).toList();
        assertThat(all).hasSize(3);
        assertThat(CompletableFuture.allOf(all.stream()
                        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                        .map(ProcessHandle::onExit)
                        .toArray(CompletableFuture[]::new)))
                .succeedsWithin(Duration.ofSeconds(10));
    }

    @Test
    void theWholeTreeEndsWithAKilledOwner() throws Exception {
        Process owner =
                new ProcessBuilder(java(Owner.class, folder.resolve("work").toString())).start();
        List<String> pids = owner.inputReader().lines().limit(3).toList();
        owner.destroyForcibly();
        assertGone(pids.stream());
    }

    @Test
    void killingEndsTheWholeTreeAndDeletesTheFolder() throws Exception {
        Path work = Files.createDirectories(folder.resolve("work/deep"));
        PipedInputStream output = new PipedInputStream();
        ServerProcess process = new ServerProcess(family(), work.getParent(), new PipedOutputStream(output));
        List<String> pids = new BufferedReader(new InputStreamReader(output, UTF_8))
                .lines()
                .limit(3)
                .toList();
        process.kill();
        assertGone(pids.stream());
        assertThat(folder).isEmptyDirectory();
    }
}
