package dev.berth.spi;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A named archive to deploy, and the test libraries that it must see. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class DeploymentRequest {

    private static final Pattern ARCHIVE_NAME =
            Pattern.compile("[^/\\\\\\p{Cntrl}]*[^/\\\\\\p{Cntrl}.][^/\\\\\\p{Cntrl}]*\\.\\p{Alpha}+");

    private final String name;
    private final Content content;
    private final List<TestLibrary> testLibraries;

    private DeploymentRequest(String name, Content content, List<TestLibrary> testLibraries) {
        if (name.length() > 255 || !ARCHIVE_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is no archive name: it needs an extension and no folder, as in shop.war");
        }
        this.name = name;
        this.content = requireNonNull(content, "content");
        this.testLibraries = List.copyOf(testLibraries);
    }

    /** Returns a request to deploy the content under a name such as {@code shop.war}. */
    public static DeploymentRequest of(String name, Content content) {
        return new DeploymentRequest(name, content, List.of());
    }

    /** Returns a request to deploy a file or folder under its own name. */
    public static DeploymentRequest of(Path path) {
        Path archive = path.toAbsolutePath().normalize();
        if (!Files.exists(archive)) {
            throw new IllegalArgumentException("There is no archive at " + archive);
        }
        String name = String.valueOf(archive.getFileName());
        if (!Files.isDirectory(archive)) {
            return of(name, new Content.ZipFile(archive));
        }
        boolean unnamedWar = !name.endsWith(".war") && Files.isDirectory(archive.resolve("WEB-INF"));
        return of(unnamedWar ? name + ".war" : name, new Content.Folder(archive));
    }

    /** Returns a copy whose deployment must see the given libraries. */
    public DeploymentRequest withTestLibraries(List<TestLibrary> libraries) {
        return new DeploymentRequest(name, content, libraries);
    }

    /** Returns the archive's name, with its extension. */
    public String name() {
        return name;
    }

    /** Returns the archive's name without its extension. */
    public String baseName() {
        return name.substring(0, name.lastIndexOf('.'));
    }

    /** Returns the archive's extension in lower case, such as {@code war}. */
    public String extension() {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the archive's files. */
    public Content content() {
        return content;
    }

    /** Returns the libraries that the adapter must install in the server or pack into the archive. */
    public List<TestLibrary> testLibraries() {
        return testLibraries;
    }
}
