package dev.berth.core.internal.warm;

import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.internal.shared.Cache;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of one host: how to reach it, its log, and the lock that its lessee holds. */
record HostDirectory(Path folder) {
    private static final String ADDRESS = "address";

    /** The hosts of one project lie together, outside its build folder so that they survive a clean. */
    static Path rootOf(Path project) {
        return Cache.rootFor(project)
                .resolve("warm")
                .resolve(project.getFileName() + "-"
                        + HexFormat.of().toHexDigits(project.toString().hashCode()));
    }

    static Path project() {
        return realPathOf(Path.of(""));
    }

    static Path realPathOf(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<HostDirectory> allOf(Path project) {
        return Stream.of(requireNonNullElse(rootOf(project).toFile().listFiles(File::isDirectory), new File[0]))
                .sorted()
                .map(folder -> new HostDirectory(folder.toPath()))
                .toList();
    }

    Path log() {
        return folder.resolve("host.log");
    }

    /** Present while a host that {@code berth:start} began is meant to serve the project's tests. */
    Path pin() {
        return folder.resolve("started");
    }

    /** Returns the channel that holds the lock, unless somebody else has it. */
    Optional<FileChannel> tryLock() throws IOException {
        FileChannel channel = FileChannel.open(
                Files.createDirectories(folder).resolve("lease.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        if (channel.tryLock() != null) {
            return Optional.of(channel);
        }
        channel.close();
        return Optional.empty();
    }

    /** A temporary file is its owner's alone from the start. */
    void publish(int port, String token) throws IOException {
        Path file = Files.writeString(
                Files.createTempFile(folder, ADDRESS, ""),
                port + " " + token + " " + ProcessHandle.current().pid());
        Files.move(file, folder.resolve(ADDRESS), StandardCopyOption.ATOMIC_MOVE);
    }

    void withdraw() throws IOException {
        Files.deleteIfExists(folder.resolve(ADDRESS));
        Files.deleteIfExists(pin());
    }

    /** Removes what it can; Windows keeps the log of a process that still runs. */
    void delete() {
        Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0])).forEach(File::delete);
        Stream.of(folder, folder.resolveSibling("")).map(Path::toFile).forEach(File::delete);
    }

    /** The host that has published its address, if its process still lives. */
    Optional<HostLink> host() {
        try {
            String[] words = Files.readString(folder.resolve(ADDRESS)).split(" ", -1);
            Instant published =
                    Files.getLastModifiedTime(folder.resolve(ADDRESS)).toInstant();
            // A process that began after the file was written has only inherited the id.
            return ProcessHandle.of(Long.parseLong(words[2]))
                    .filter(process -> process.info()
                            .startInstant()
                            .filter(start -> start.isBefore(published.plusSeconds(2)))
                            .isPresent())
                    .map(process -> new HostLink(Integer.parseInt(words[0]), words[1], process, log()));
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException none) {
            return Optional.empty();
        }
    }
}
