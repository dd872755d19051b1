package dev.berth.core.internal.shared.util;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.TestLibrary;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A library that tests get in the server without asking.
 *
 * @param trigger the package whose use brings the library along, or empty if it always comes
 * @param landmarks a class from each of its jars, of which some may be absent
 */
public record KnownLibrary(String trigger, List<String> borrowable, List<String> landmarks) {
    public static final List<KnownLibrary> FOR_ASSERTIONS = List.of(
            new KnownLibrary(
                    "org.assertj.",
                    List.of("org.assertj."),
                    List.of("org.assertj.core.api.Assertions", "net.bytebuddy.ByteBuddy")),
            new KnownLibrary(
                    "org.hamcrest.",
                    List.of("org.hamcrest."),
                    List.of("org.hamcrest.Matcher", "org.hamcrest.Matchers")),
            new KnownLibrary(
                    "org.mockito.",
                    // The client's Mockito would find the client's copy of a mocked interface.
                    List.of("net.bytebuddy.", "org.objenesis."),
                    List.of(
                            "org.mockito.Mockito",
                            "org.mockito.junit.jupiter.MockitoExtension",
                            "net.bytebuddy.ByteBuddy",
                            "net.bytebuddy.agent.ByteBuddyAgent",
                            "org.objenesis.Objenesis")));

    public TestLibrary locate(ClassLoader loader) {
        return new TestLibrary(
                landmarks.stream()
                        .map(name -> name.replace('.', '/') + ".class")
                        .flatMap(path ->
                                Stream.ofNullable(loader.getResource(path)).map(url -> rootOf(url, path)))
                        .distinct()
                        .toList(),
                borrowable);
    }

    /** The jar or folder that a resource of the given path comes from. */
    public static Path rootOf(URL resource, String path) {
        String location = resource.toString();
        if (location.startsWith("jar:")) {
            return Path.of(URI.create(location.substring("jar:".length(), location.indexOf("!/"))));
        }
        Path root = Path.of(URI.create(location));
        for (int levels = path.split("/", -1).length; levels > 0; levels--) {
            root = requireNonNull(root.getParent());
        }
        return root;
    }
}
