package dev.berth.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Causes;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteException;
import org.apache.commons.exec.ExecuteResultHandler;
import org.apache.commons.exec.ProcessDestroyer;

/** A server's process with its descendants, which cannot outlive this JVM. */
final class ServerProcess {
    static final boolean HAS_SIGNALS = File.separatorChar == '/';

    private static final Duration KILL_PATIENCE = Duration.ofSeconds(10);

    private final CompletableFuture<Process> launched = new CompletableFuture<>();
    /** Completes once the output has been read too. */
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private final Process reaper;

    /** Launches a server whose private folder is deleted when the process is {@linkplain #kill() killed}. */
    ServerProcess(ProcessCommand command, Path folder, OutputStream output) {
        reaper = startReaper(folder);
        DefaultExecutor executor = command.executor(output);
        executor.setExitValues(null);
        Observer observer = new Observer();
        executor.setProcessDestroyer(observer);
        try {
            executor.execute(command.line(), command.wholeEnvironment(), observer);
            launched.join();
        } catch (IOException | CompletionException e) {
            reaper.destroy();
            throw new ContainerException(command.words().get(0) + " could not be run: " + Causes.describe(e), e);
        }
    }

    /** It is started first, so that there is no moment at which the server is unguarded. */
    private static Process startReaper(Path folder) {
        try {
            return HelperJvm.builder(
                            ServerJvm.ownHome(), List.of("-Xmx16m", "-Xint"), Reaper.class, List.of(folder.toString()))
                    .start();
        } catch (IOException e) {
            throw new ContainerException("the process that guards the server could not be started: " + e, e);
        }
    }

    /** The JDK sends no other signals than those that end a process, and a slim system has no program for it but the shell. */
    void signal(String name) {
        if (!HAS_SIGNALS) {
            throw new UnsupportedOperationException("This operating system cannot pause a process");
        }
        new ProcessCommand(
                        List.of(
                                "/bin/sh",
                                "-c",
                                "kill -" + name + " " + launched.join().pid()),
                        Path.of("").toAbsolutePath(),
                        Map.of())
                .run("kill -" + name, KILL_PATIENCE, output -> true);
    }

    /** Asks the process to end, where the system has a gentle way. */
    boolean terminate() {
        ProcessHandle process = launched.join().toHandle();
        return process.supportsNormalTermination() && process.destroy();
    }

    /** Waits for the process to end, and returns its exit code if it has. */
    OptionalInt awaitExit(Duration patience) {
        Process process = launched.join();
        if (!await(process, patience)) {
            return OptionalInt.empty();
        }
        ended.copy().completeOnTimeout(false, 3, TimeUnit.SECONDS).join();
        return OptionalInt.of(process.exitValue());
    }

    /** Ends the tree at once, or what is left of it, and returns when it is gone. */
    void kill() {
        Process process = launched.join();
        List<ProcessHandle> descendants = process.descendants().toList();
        // The handle, unlike the process, leaves the streams open for the last words to be read.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        boolean interrupted = Thread.interrupted();
        await(process, KILL_PATIENCE);
        try {
            reaper.getOutputStream().close();
        } catch (IOException gone) {
            reaper.destroy();
        }
        if (!await(reaper, KILL_PATIENCE)) {
            reaper.destroyForcibly();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean await(Process process, Duration patience) {
        try {
            return process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ContainerException("Interrupted while waiting for the server", e);
        }
    }

    private final class Observer implements ProcessDestroyer, ExecuteResultHandler {
        @Override
        public boolean add(Process process) {
            try {
                reaper.getOutputStream().write((process.pid() + "\n").getBytes(UTF_8));
                reaper.getOutputStream().flush();
                return launched.complete(process);
            } catch (IOException e) {
                process.destroyForcibly();
                return launched.completeExceptionally(e);
            }
        }

        @Override
        public boolean remove(Process process) {
            return true;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public void onProcessComplete(int exitCode) {
            ended.complete(true);
        }

        @Override
        public void onProcessFailed(ExecuteException failure) {
            launched.completeExceptionally(failure);
            ended.complete(true);
        }
    }
}
