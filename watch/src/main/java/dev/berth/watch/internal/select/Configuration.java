package dev.berth.watch.internal.select;

import dev.berth.spi.internal.shared.TextDecoder;
import dev.berth.watch.internal.files.Change;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The resources that JUnit, Berth and logging libraries read by themselves, and so for every test. */
final class Configuration {
    private static final Pattern FILE = Pattern.compile(
            "META-INF/services/.*|mockito-extensions/.*|(.*/)?arquillian[^/]*|(junit-platform|jndi|logging|log4j|logback|simplelogger)[^/]*");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d_$.-]+");

    private final Set<String> words = new HashSet<>();
    private final List<String> paths = new ArrayList<>();

    /**
     * Reads those files.
     *
     * @param properties the system properties of the tests, which may name further ones
     */
    Configuration(List<Path> classPathFolders, Set<Path> files, Collection<String> properties) {
        properties.forEach(this::addWords);
        for (Path folder : classPathFolders) {
            for (Path file : files) {
                if (file.startsWith(folder)
                        && !file.toString().endsWith(".class")
                        && FILE.matcher(pathIn(folder, file)).matches()) {
                    paths.add(pathIn(folder, file));
                    addWords(textOf(file));
                }
            }
        }
    }

    private void addWords(String text) {
        NAME.matcher(text).results().forEach(word -> words.add(word.group()));
    }

    static String pathIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Names are what matters here, so the text of a file in UTF-16 is read too. */
    static String textOf(Path file) {
        try {
            return TextDecoder.decode(Files.readAllBytes(file));
        } catch (IOException removed) {
            return "";
        }
    }

    /** The names in them that may be classes. */
    List<String> classNames() {
        return words.stream().map(word -> word.replace('.', '/')).toList();
    }

    /** Whether a file is one of them, or is named in one. */
    boolean includes(Change file) {
        return words.contains(file.name()) || paths.stream().anyMatch(file.file()::endsWith);
    }

    /** Whether the project has code that JUnit, Berth or Arquillian would call for any test. */
    boolean hasHooks() {
        return paths.stream()
                .anyMatch(path ->
                        path.matches("META-INF/services/(org\\.junit|dev\\.berth|org\\.jboss\\.arquillian)\\..*"));
    }
}
