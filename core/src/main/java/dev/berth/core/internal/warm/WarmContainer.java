package dev.berth.core.internal.warm;

import static java.util.Objects.requireNonNull;

import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands in this JVM for a container that a host holds. */
final class WarmContainer implements Container {
    private final WarmSource source;
    private final ContainerPlan plan;
    private final Map<String, String> overrides;
    private volatile @Nullable HostLink host;
    /** A second container on the same server, made only if a test asks for a handle. */
    private @Nullable Container guest;

    WarmContainer(WarmSource source, ContainerPlan plan, Map<String, String> overrides) {
        this.source = source;
        this.plan = plan;
        this.overrides = overrides;
    }

    private List<String> call(String verb, List<String> arguments) {
        return requireNonNull(host)
                .call(Message.of(Stream.concat(Stream.of(verb, plan.qualifier()), arguments.stream())
                        .toList()));
    }

    @Override
    public ServerInfo start() {
        host = source.lease().host();
        try {
            return Codec.server(call("start", Message.flatten(overrides)));
        } catch (ContainerException e) {
            boolean hasOthers = Slot.allOf(Slot.project()).stream()
                            .flatMap(slot -> slot.host().stream())
                            .count()
                    > 1;
            throw hasOthers
                    ? new ContainerException(
                            e.getMessage()
                                    + "\nOther servers of this project are still warm, and keep their ports. berth:stop ends them.")
                    : e;
        }
    }

    @Override
    public Deployed deploy(DeploymentRequest request) {
        return send("deploy", request);
    }

    /** Deploys an archive that outlasts the lease, in place of an earlier one of its name. */
    Deployed keep(DeploymentRequest request) {
        return send("keep", request);
    }

    private Deployed send(String verb, DeploymentRequest request) {
        try {
            return Codec.deployed(requireNonNull(host).call(Codec.of(verb, plan.qualifier(), request)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void undeploy(String archiveName) {
        call("undeploy", List.of(archiveName));
    }

    @Override
    public void stop() {
        dismissGuest();
        if (requireNonNull(host).process().isAlive()) {
            call("stop", List.of());
        }
    }

    @Override
    public void kill() {
        dismissGuest();
        call("kill", List.of());
    }

    @Override
    public void pause() {
        call("pause", List.of());
    }

    @Override
    public void resume() {
        call("resume", List.of());
    }

    @Override
    public void checkAlive() {
        call("check", List.of());
    }

    @Override
    public synchronized <T> Optional<T> handle(Class<T> type) {
        if (guest == null) {
            Map<String, String> settings = Message.of(call("attach", List.of())).pairsFrom(0);
            if (settings.isEmpty()) {
                return Optional.empty();
            }
            Container attached =
                    plan.withOverrides(overrides).withOverrides(settings).create();
            attached.start();
            source.stopWithTheRun(attached);
            guest = attached;
        }
        return guest.handle(type);
    }

    private synchronized void dismissGuest() {
        Optional.ofNullable(guest).ifPresent(Container::stop);
        guest = null;
    }
}
