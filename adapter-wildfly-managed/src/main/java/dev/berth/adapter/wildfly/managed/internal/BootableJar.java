package dev.berth.adapter.wildfly.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentException;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A bootable jar holds a whole installation. Berth unpacks it and starts that, so that it can choose the ports. */
final class BootableJar {
    private static final String INSTALLATION = "wildfly.zip";

    private BootableJar() {}

    /** Returns the installation's folder, which lies in the given one. */
    static Path unpack(Path jar, Path folder) {
        String named = WildFlyManagedAdapter.BOOTABLE_JAR + " names " + jar.toAbsolutePath();
        Path zip = folder.resolve(INSTALLATION);
        try (ZipFile bootable = new ZipFile(jar.toFile())) {
            ZipEntry entry = bootable.getEntry(INSTALLATION);
            if (entry == null) {
                throw new ContainerException(named + ", which is no bootable jar: it has no " + INSTALLATION);
            }
            Files.copy(bootable.getInputStream(entry), zip);
            Folders.unpack(new Content.ZipFile(zip), folder.resolve("home"));
            Files.delete(zip);
            return folder.resolve("home");
        } catch (NoSuchFileException e) {
            throw new ContainerException(
                    named
                            + ", which does not exist. If the build packages it, run these tests after that, with Failsafe",
                    e);
        } catch (IOException | DeploymentException e) {
            throw new ContainerException(named + ", which cannot be unpacked: " + e.getMessage(), e);
        }
    }
}
