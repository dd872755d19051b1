package dev.berth.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A small process that ends a server's process tree, and deletes its folder, when the test JVM is gone. It learns of
 * that from the end of its standard input, which no kind of death can prevent. It uses nothing but the JDK.
 */
@API(status = API.Status.INTERNAL)
public final class Reaper {
    private static final Set<ProcessHandle> TREE = ConcurrentHashMap.newKeySet();

    private Reaper() {}

    /** Reads the server's process id, waits for the end of the input, and clears up the folder in the argument. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        // Ctrl-C reaches this process too.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> reap(Path.of(arguments[0]))));
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        String pid = input.readLine();
        if (pid != null) {
            ProcessHandle.of(Long.parseLong(pid)).ifPresent(TREE::add);
            CountDownLatch end = new CountDownLatch(1);
            new Thread(() -> followUntil(end)).start();
            try {
                input.transferTo(Writer.nullWriter());
            } finally {
                end.countDown();
            }
        }
    }

    /** A process loses sight of its descendants when it dies, so they are noted while it lives. */
    private static void followUntil(CountDownLatch end) {
        try {
            while (!end.await(1, TimeUnit.SECONDS)) {
                noteDescendants();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void noteDescendants() {
        TREE.removeIf(process -> !process.isAlive());
        TREE.addAll(TREE.stream().flatMap(ProcessHandle::descendants).toList());
    }

    private static void reap(Path folder) {
        noteDescendants();
        TREE.forEach(ProcessHandle::destroyForcibly);
        // A dying process may still write, and on Windows still holds its files.
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
        while (!delete(folder.toFile()) && deadline - System.nanoTime() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    private static boolean delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Stream.of(children).forEach(Reaper::delete);
        }
        return file.delete() || !file.exists();
    }
}
