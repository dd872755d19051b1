package dev.berth.conformance;

import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The adapter under test, and one container that the rules share because servers are slow to start. */
final class Subject implements AutoCloseable {
    private static final String JVM_FLAGS = "javaVmArguments";

    private final Adapter adapter;
    private final Map<String, String> settings;
    private final Container container;
    private final List<InetSocketAddress> boundBefore = bound();
    private @Nullable ServerInfo server;
    private @Nullable FixtureRunner fixtures;
    private @Nullable ContainerException failedStart;
    private boolean hasRun;
    private String product = "never started";

    Subject(String adapterId, Map<String, String> settings) {
        this.adapter = ServiceLoader.load(Adapter.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.id().equals(adapterId))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No META-INF/services/" + Adapter.class.getName()
                        + " names an adapter with the id " + adapterId));
        this.settings = settings;
        this.container = newContainer("shared", Map.of());
    }

    Adapter adapter() {
        return adapter;
    }

    boolean can(Capability capability) {
        return adapter.capabilities().contains(capability);
    }

    String product() {
        return product;
    }

    boolean ownsServer() {
        return adapter.mode() != Adapter.Mode.REMOTE;
    }

    List<InetSocketAddress> socketsBoundSinceCreation() {
        return bound().stream().filter(socket -> !boundBefore.contains(socket)).toList();
    }

    private static List<InetSocketAddress> bound() {
        try {
            return Sockets.boundHereAndBelow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Container newContainer(String name, Map<String, String> further) {
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(further);
        Settings values = Settings.defaults();
        for (Map.Entry<String, String> property : all.entrySet()) {
            Setting<?> setting = adapter.settings().stream()
                    .filter(declared -> declared.isNamed(property.getKey()))
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalArgumentException(adapter.id() + " has no setting " + property.getKey()));
            values = values.with(setting, property.getValue());
        }
        return adapter.create(ContainerRequest.of(name, values));
    }

    /** Starts the shared container, unless it runs. */
    ServerInfo server() {
        if (failedStart != null) {
            throw new AssertionError("The server failed to start for an earlier rule", failedStart);
        }
        if (server == null) {
            try {
                server = container.start();
            } catch (ContainerException e) {
                failedStart = e;
                throw e;
            }
            product = server.product();
            hasRun = true;
        }
        return server;
    }

    Container running() {
        server();
        return container;
    }

    void startedOnce() {
        if (!hasRun) {
            server();
        }
    }

    Container stopped() {
        server = null;
        container.stop();
        return container;
    }

    void kill() {
        running().kill();
        server = null;
    }

    /** Fixtures get their container from a descriptor, as users' tests do. */
    FixtureRunner fixtures() {
        if (fixtures == null) {
            stopped();
            fixtures = new FixtureRunner(adapter.id(), withoutSoftReferences());
        }
        return fixtures;
    }

    /** A server's caches hold class loaders softly, which is no leak. */
    private Map<String, String> withoutSoftReferences() {
        Map<String, String> all = new HashMap<>(settings);
        if (adapter.settings().stream().anyMatch(setting -> setting.isNamed(JVM_FLAGS) && !setting.isIgnored())) {
            all.merge(JVM_FLAGS, "-XX:SoftRefLRUPolicyMSPerMB=0", (own, added) -> own + " " + added);
        }
        return all;
    }

    @Override
    public void close() {
        try {
            stopped();
        } finally {
            if (fixtures != null) {
                fixtures.close();
            }
        }
    }
}
