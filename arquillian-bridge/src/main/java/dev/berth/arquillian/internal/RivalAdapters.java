package dev.berth.arquillian.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.util.KnownLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jboss.arquillian.config.descriptor.api.ArquillianDescriptor;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.ServiceLoader;

/** Arquillian takes one adapter only, and its own error does not say which dependency is the second. */
public final class RivalAdapters {
    @Inject
    private Instance<ServiceLoader> services;

    public void refuse(@Observes(precedence = 100) ArquillianDescriptor descriptor) {
        List<String> rivals = new ArrayList<>();
        for (DeployableContainer<?> container : services.get().all(DeployableContainer.class)) {
            if (!(container instanceof BridgeContainer)) {
                rivals.add(dependencyOf(container.getClass()));
            }
        }
        if (!rivals.isEmpty()) {
            throw new ConfigurationException(
                    "Arquillian takes one adapter, and berth-arquillian-bridge is that one. Remove the dependency "
                            + String.join(" and ", rivals));
        }
    }

    private static String dependencyOf(Class<?> adapter) {
        String path = adapter.getName().replace('.', '/') + ".class";
        Path root = KnownLibrary.rootOf(requireNonNull(adapter.getResource("/" + path)), path);
        String byLocation = "that brings " + adapter.getName() + ", in " + root;
        try (ZipFile jar = new ZipFile(root.toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("META-INF/maven/[^/]+/[^/]+/pom\\.xml"))
                    .map(name -> name.replaceFirst("META-INF/maven/(.+)/(.+)/.*", "$1:$2"))
                    .findFirst()
                    .orElse(byLocation);
        } catch (IOException noJar) {
            return byLocation;
        }
    }
}
