package dev.berth.adapter.tomcat.managed.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.lifecycle.ZipArchive;
import dev.berth.support.tomcat.TomcatSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The private base of one run: a copy of the user's configuration, libraries and applications. */
final class CatalinaBase {
    static final String LOGGING = "conf/logging.properties";

    /** Tomcat's own applications would only slow the boot, and Berth brings a manager. */
    private static final Set<String> STOCK = Set.of("docs", "examples", "manager", "host-manager");

    /** As shipped, what applications log goes only to a file of the base, which is deleted. */
    private static final String TO_CONSOLE =
            "\norg.apache.catalina.core.ContainerBase.[Catalina].[localhost].useParentHandlers = true\n";

    private final Path path;
    private final Path source;
    private final Path home;
    private final Settings settings;

    CatalinaBase(Path path, Path home, Settings settings) {
        this.path = path;
        this.home = home;
        this.source = settings.find(TomcatManagedAdapter.BASE)
                .orElse(home)
                .toAbsolutePath()
                .normalize();
        this.settings = settings;
    }

    Path path() {
        return path;
    }

    ServerXml serverXml() {
        return new ServerXml(existing(TomcatManagedAdapter.SERVER_CONFIG));
    }

    private Path existing(Setting<String> setting) {
        String name = settings.get(setting);
        return find(setting)
                .orElseThrow(() -> new ContainerException(
                        setting + " names " + name + ", which is neither a file nor in " + source.resolve("conf")));
    }

    private Optional<Path> find(Setting<String> setting) {
        String name = settings.get(setting);
        return Stream.of(source.resolve("conf").resolve(name), Path.of(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Writes all files, with Berth's application for the user whom the settings name. */
    void complete(ServerXml xml, ZipArchive control, Settings access) {
        try {
            Folders.copy(source.resolve("conf"), path.resolve("conf"), file -> !isStock(file));
            if (!source.equals(home)) {
                copyIfThere(source.resolve("lib"), path.resolve("lib"), file -> true);
            }
            Path applications = source.resolve(xml.moveApplicationsTo("webapps"));
            copyIfThere(
                    applications,
                    Files.createDirectories(path.resolve("webapps")),
                    file -> !applications.equals(file.getParent()) || !isStock(file));
            configureLogging();
        } catch (IOException e) {
            throw new ContainerException(source + " cannot be copied: " + e, e);
        }
        Folders.unpack(new Content.ZipBytes(control.toBytes()), path.resolve("control"));
        XmlFile users = XmlFile.of(new Content.Resources("<tomcat-users/>"));
        XmlFile.add(
                users.root(),
                "user",
                "username",
                access.get(TomcatSettings.USER),
                "password",
                access.get(TomcatSettings.PASSWORD),
                "roles",
                "manager-script");
        users.write(path.resolve("conf/berth-users.xml"));
        xml.addControl(access.get(TomcatSettings.MANAGER_PATH), path.resolve("control"), "conf/berth-users.xml");
        xml.write(path.resolve("conf/server.xml"));
    }

    private static boolean isStock(Path file) {
        return STOCK.contains(String.valueOf(file.getFileName()).replaceFirst("\\.xml$", ""))
                || (file.endsWith("ROOT") && Files.exists(file.resolve("tomcat.svg")));
    }

    private static void copyIfThere(Path folder, Path copy, Predicate<Path> wanted) throws IOException {
        if (Files.isDirectory(folder)) {
            Folders.copy(folder, copy, wanted);
        }
    }

    private void configureLogging() throws IOException {
        Optional<Path> file = settings.isSet(TomcatManagedAdapter.LOGGING)
                ? Optional.of(existing(TomcatManagedAdapter.LOGGING))
                : find(TomcatManagedAdapter.LOGGING);
        String text = file.isPresent()
                ? Files.readString(file.get(), ISO_8859_1)
                : "handlers = java.util.logging.ConsoleHandler";
        Files.writeString(path.resolve(LOGGING), text + TO_CONSOLE, ISO_8859_1);
    }
}
