package dev.berth.adapter.liberty.managed.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.Lines;
import dev.berth.support.lifecycle.XmlFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The private copy of a server.
 *
 * @param user the private {@code usr} folder
 * @param path the folder of its {@code server.xml}
 */
record ServerFolder(Path user, Path path) {
    /** What belongs to a run of the original, or to the project around a {@code server.xml}. */
    private static final Pattern NOT_COPIED =
            Pattern.compile("\\..*|logs|workarea|tranlog|messaging|berth(-work-.*)?|target|build|node_modules|src");

    private static final int MOST_FILES = 20_000;

    /** It guards keys that Liberty makes for a server on loopback, and that lie in a private folder. */
    private static final String KEY_PASSWORD = "only-for-tests";

    static ServerFolder copy(ConfigurationSource source, Path user, String name) {
        ServerFolder server = new ServerFolder(user, user.resolve("servers").resolve(name));
        Path file = server.path.resolve("server.xml");
        try {
            for (String folder : List.of("shared", "extension")) {
                if (Files.isDirectory(source.userFolder().resolve(folder))) {
                    Folders.copy(source.userFolder().resolve(folder), user.resolve(folder), any -> true);
                }
            }
            if (source.serverXml().isPresent()) {
                Path original = source.serverXml().get();
                Path folder = requireNonNull(original.getParent());
                Folders.copy(folder, server.path, filesOf(folder));
                XmlFile.read(original.toUri()).write(file);
            } else {
                Files.createDirectories(server.path);
                XmlFile.read(URI.create(
                                ServerFolder.class.getResource("server.xml").toString()))
                        .write(file);
            }
            Files.createDirectories(server.path.resolve("workarea"));
            return server;
        } catch (IOException e) {
            throw new ContainerException("the server's configuration cannot be copied: " + e, e);
        }
    }

    private static Predicate<Path> filesOf(Path folder) {
        AtomicInteger count = new AtomicInteger();
        return file -> {
            if (count.incrementAndGet() > MOST_FILES) {
                throw new ContainerException("the server's folder " + folder + " has more than " + MOST_FILES
                        + " files, and Berth copies it. Give server.xml a folder of its own");
            }
            return !folder.equals(file.getParent())
                    || !NOT_COPIED.matcher(String.valueOf(file.getFileName())).matches();
        };
    }

    /** The flags that Liberty's start script would pass, in its order. */
    List<String> jvmOptions(Path home) {
        List<Path> files = Stream.of(
                        user.resolve("shared"),
                        path.resolve("configDropins/defaults"),
                        path,
                        path.resolve("configDropins/overrides"))
                .map(folder -> folder.resolve("jvm.options"))
                .filter(Files::isRegularFile)
                .toList();
        return (files.isEmpty() ? List.of(home.resolve("etc/jvm.options")) : files)
                .stream().flatMap(ServerFolder::linesOf).toList();
    }

    Map<String, String> environment(Path home) {
        Map<String, String> all =
                new HashMap<>(Map.of("keystore_password", KEY_PASSWORD, "ltpa_keys_password", KEY_PASSWORD));
        Stream.of(
                        home.resolve("etc/default.env"),
                        home.resolve("etc/server.env"),
                        user.resolve("shared/server.env"),
                        path.resolve("server.env"))
                .flatMap(ServerFolder::linesOf)
                .filter(line -> line.matches("\\w+=.*"))
                .map(line -> line.split("=", 2))
                .forEach(variable -> all.put(variable[0], variable[1]));
        all.putAll(Map.of(
                "WLP_USER_DIR",
                user.toString(),
                "WLP_OUTPUT_DIR",
                user.resolve("servers").toString(),
                "LOG_DIR",
                path.resolve("logs").toString()));
        return all;
    }

    private static Stream<String> linesOf(Path file) {
        return Files.isRegularFile(file) ? Lines.of(file).stream() : Stream.empty();
    }

    /** Returns the files below the private {@code usr} whose names match. */
    List<Path> files(String names) {
        try (Stream<Path> all = Files.walk(user)) {
            return all.filter(file -> Files.isRegularFile(file)
                            && String.valueOf(file.getFileName()).matches(names))
                    .filter(file -> Stream.of("apps", "dropins", "workarea")
                            .noneMatch(folder -> file.startsWith(path.resolve(folder))))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
