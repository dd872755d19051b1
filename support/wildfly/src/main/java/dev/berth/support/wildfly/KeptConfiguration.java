package dev.berth.support.wildfly;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.XmlFile;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apiguardian.api.API;
import org.w3c.dom.Element;

/** The folder in which a server's configuration outlasts a restart, and what the next start must know of it. */
@API(status = API.Status.INTERNAL)
public final class KeptConfiguration {
    private static final String FIXED = "fixed-port";

    private final Path folder;
    private final Path origin;
    private final Path deployments;
    private final XmlFile original;
    private final boolean continues;

    /** Empties the folder, unless an earlier start has booted a copy of this file, and that has not been edited since. */
    KeptConfiguration(Path parent, String container, Path originalFile) {
        this.folder = parent.resolve(
                        "wildfly-" + URLEncoder.encode(container, UTF_8).replace("*", "%2A"))
                .toAbsolutePath();
        this.origin = folder.resolve("berth-origin.txt");
        this.deployments = folder.resolve("berth-deployments.txt");
        this.original = XmlFile.read(originalFile.toUri());
        this.continues = read(origin).equals(original.text());
        if (!continues) {
            Folders.delete(folder);
        }
    }

    Path folder() {
        return folder;
    }

    /** Returns whether this start goes on with the configuration of the last. */
    public boolean continues() {
        return continues;
    }

    /** Notes that the boot and its commands have completed the configuration. */
    public void booted() {
        write(origin, original.text(), StandardOpenOption.TRUNCATE_EXISTING);
    }

    /** Notes a deployment of Berth's, which the next start must not have. */
    public synchronized void noteDeployment(String name) {
        write(deployments, name + "\n", StandardOpenOption.APPEND);
    }

    /** Takes out of a file that the server has written what Berth had put there, and leaves the tests' changes. */
    XmlFile withoutBerthsChanges(Path file) {
        XmlFile config = XmlFile.read(file.toUri());
        List<String> own = read(deployments).lines().toList();
        write(deployments, "", StandardOpenOption.TRUNCATE_EXISTING);
        for (Element list : config.all("deployments")) {
            XmlFile.within(list, "deployment").stream()
                    .filter(deployment -> own.contains(deployment.getAttribute("name")))
                    .forEach(XmlFile::remove);
        }
        Multicast.removeOwnBindings(config);
        Element group = config.all("socket-binding-group").get(0);
        Element originalGroup = original.all("socket-binding-group").get(0);
        restore(group, originalGroup, "port-offset");
        for (Element binding : XmlFile.within(group, "socket-binding")) {
            XmlFile.within(originalGroup, "socket-binding").stream()
                    .filter(before -> before.getAttribute("name").equals(binding.getAttribute("name"))
                            && !before.getAttribute(FIXED).equals(binding.getAttribute(FIXED)))
                    .forEach(before -> restore(binding, before, "port", FIXED));
        }
        return config;
    }

    private static void restore(Element element, Element original, String... attributes) {
        for (String name : attributes) {
            element.removeAttribute(name);
            if (original.hasAttribute(name)) {
                element.setAttribute(name, original.getAttribute(name));
            }
        }
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be read: " + e, e);
        }
    }

    private void write(Path file, String text, StandardOpenOption how) {
        try {
            Files.createDirectories(folder);
            Files.writeString(file, text, StandardOpenOption.CREATE, how);
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be written: " + e, e);
        }
    }
}
