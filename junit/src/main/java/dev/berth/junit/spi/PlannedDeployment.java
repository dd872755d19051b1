package dev.berth.junit.spi;

import static java.util.Objects.requireNonNull;

import dev.berth.junit.Deployment;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jboss.shrinkwrap.api.Archive;
import org.jspecify.annotations.Nullable;

/** What a {@link Deployment} method and its annotations say, for an extension that supplies deployments. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class PlannedDeployment {
    private final Archive<?> archive;
    private String name = "_DEFAULT_";
    private boolean managed = true;
    private boolean testable = true;
    private @Nullable String container;
    private @Nullable String protocol;

    private PlannedDeployment(Archive<?> archive) {
        this.archive = requireNonNull(archive, "archive");
    }

    /** Returns a managed, testable deployment of the archive, with the default name, container and protocol. */
    public static PlannedDeployment of(Archive<?> archive) {
        return new PlannedDeployment(archive);
    }

    /** Returns a copy with a {@link Deployment#name() name}. */
    public PlannedDeployment named(String newName) {
        return copy(it -> it.name = requireNonNull(newName, "name"));
    }

    /** Returns a copy that is not {@link Deployment#managed() managed}. */
    public PlannedDeployment unmanaged() {
        return copy(it -> it.managed = false);
    }

    /** Returns a copy that is not {@link Deployment#testable() testable}. */
    public PlannedDeployment untestable() {
        return copy(it -> it.testable = false);
    }

    /** Returns a copy that {@linkplain dev.berth.junit.TargetsContainer targets} a container. */
    public PlannedDeployment targeting(String qualifier) {
        return copy(it -> it.container = qualifier);
    }

    /** Returns a copy whose tests run {@linkplain dev.berth.junit.OverProtocol over a protocol}. */
    public PlannedDeployment over(String protocolName) {
        return copy(it -> it.protocol = protocolName);
    }

    /** Returns the archive. */
    public Archive<?> archive() {
        return archive;
    }

    /** Returns the deployment's name. */
    public String name() {
        return name;
    }

    /** Returns whether Berth deploys it before the class's tests. */
    public boolean isManaged() {
        return managed;
    }

    /** Returns whether tests run inside it. */
    public boolean isTestable() {
        return testable;
    }

    /** Returns the qualifier of its container, if one is chosen. */
    public Optional<String> container() {
        return Optional.ofNullable(container);
    }

    /** Returns the name of its protocol, if one is chosen. */
    public Optional<String> protocol() {
        return Optional.ofNullable(protocol);
    }

    private PlannedDeployment copy(Consumer<PlannedDeployment> change) {
        PlannedDeployment copy = new PlannedDeployment(archive);
        copy.name = name;
        copy.managed = managed;
        copy.testable = testable;
        copy.container = container;
        copy.protocol = protocol;
        change.accept(copy);
        return copy;
    }
}
