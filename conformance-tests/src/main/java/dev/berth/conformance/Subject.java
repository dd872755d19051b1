package dev.berth.conformance;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The adapter under test, and one container that the rules share because servers are slow to start. */
final class Subject implements AutoCloseable {
    private final Adapter adapter;
    private final Map<String, String> settings;
    private final Container container;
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
            fixtures = new FixtureRunner(adapter.id(), settings);
        }
        return fixtures;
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
