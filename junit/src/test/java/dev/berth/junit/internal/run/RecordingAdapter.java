package dev.berth.junit.internal.run;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Setting;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Has no server, and notes what it is asked to do. An archive in it has no runner, and its handle is its name. */
public final class RecordingAdapter implements Adapter {
    static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    @Override
    public String id() {
        return "recording-embedded";
    }

    @Override
    public Mode mode() {
        return Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.SERVLET);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public Container create(ContainerRequest container) {
        return new Container() {
            @Override
            public ServerInfo start() {
                note("start " + container.name());
                return ServerInfo.of("Recorder 1");
            }

            @Override
            public Deployed deploy(DeploymentRequest request) {
                note("deploy " + request.name());
                if (request.name().startsWith("rejected")) {
                    throw new DeploymentException("it is rejected");
                }
                return Deployed.of(List.of());
            }

            @Override
            public void undeploy(String archiveName) {
                note("undeploy " + archiveName);
            }

            @Override
            public <T> Optional<T> handle(Class<T> type) {
                return Optional.of(container.name()).filter(type::isInstance).map(type::cast);
            }

            @Override
            public void stop() {
                note("stop " + container.name());
            }
        };
    }

    private static void note(String event) {
        EVENTS.add(event);
        if (event.endsWith("broken") || event.startsWith("undeploy stuck")) {
            throw new ContainerException(event + " has failed");
        }
    }
}
