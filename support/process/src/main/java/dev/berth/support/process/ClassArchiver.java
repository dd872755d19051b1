package dev.berth.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;

/** A small process that writes a class data archive after a run, and then ends. It uses nothing but the JDK. */
@API(status = API.Status.INTERNAL)
public final class ClassArchiver {
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private ClassArchiver() {}

    /**
     * Starts the process and does not wait for it.
     *
     * @param loaded the server's log of the classes that it has loaded
     */
    static Optional<Process> start(Path javaHome, Path archive, byte[] loaded) {
        try {
            Process process = HelperJvm.builder(
                            javaHome,
                            List.of("-XX:TieredStopAtLevel=1"),
                            ClassArchiver.class,
                            List.of(archive.toString()))
                    .directory(archive.toAbsolutePath().resolveSibling("").toFile())
                    .start();
            try (OutputStream input = process.getOutputStream()) {
                input.write(loaded);
            }
            return Optional.of(process);
        } catch (IOException nextRunTriesAgain) {
            return Optional.empty();
        }
    }

    /** Takes the archive as its argument, and the server's log as input. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> log = new String(System.in.readAllBytes(), UTF_8).lines().toList();
        Path archive = Path.of(arguments[0]);
        try (FileChannel lock = FileChannel.open(Path.of(archive + ".wanted"), StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && !Files.exists(archive)) {
                write(log, archive);
            }
        }
    }

    private static void write(List<String> log, Path archive) throws IOException, InterruptedException {
        Path list = Path.of(archive + ".list");
        Path part = Path.of(archive + ".part");
        try {
            ClassList classes = ClassList.of(log);
            Files.write(list, classes.lines());
            Process dump = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xshare:dump",
                            "-XX:+UseSerialGC",
                            "-XX:SharedClassListFile=" + list,
                            "-XX:SharedArchiveFile=" + part)
                    .directory(classes.folder().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(Path.of(archive + ".log").toFile())
                    .start();
            // The log of a failure stays, which keeps later runs from trying again.
            if (dump.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS) && dump.exitValue() == 0) {
                Files.move(part, archive, StandardCopyOption.ATOMIC_MOVE);
                Files.delete(Path.of(archive + ".log"));
            }
            dump.destroyForcibly().waitFor();
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(part);
        }
    }
}
