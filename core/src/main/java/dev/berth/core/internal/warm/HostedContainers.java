package dev.berth.core.internal.warm;

import static java.util.Objects.requireNonNullElseGet;

import dev.berth.core.internal.SideBySide;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The containers that a host holds, and what the present lessee has done to them. */
final class HostedContainers {
    private record Hosted(
            Container container,
            Map<String, String> overrides,
            AtomicReference<@Nullable ServerInfo> server,
            Set<String> leased,
            Map<String, List<String>> kept) {}

    private final RunPlan plan;
    private final Map<String, Hosted> hosted = new ConcurrentHashMap<>();

    HostedContainers(RunPlan plan) {
        this.plan = plan;
    }

    List<String> carryOut(Message request) {
        if (request.word(0).equals("start")) {
            return Codec.of(start(request.word(1), request.pairsFrom(2)));
        }
        Hosted one = Optional.ofNullable(hosted.get(request.word(1)))
                .orElseThrow(() -> new IllegalStateException("'" + request.word(1) + "' is not started"));
        switch (request.word(0)) {
            case "deploy", "keep" -> {
                return deploy(one, Codec.request(request), request.word(0).equals("keep"));
            }
            case "attach" -> {
                return Message.flatten(one.container().attachSettings());
            }
            case "undeploy" -> {
                if (one.leased().remove(request.word(2))) {
                    one.container().undeploy(request.word(2));
                }
            }
            case "stop" -> end(one, Container::stop);
            case "kill" -> end(one, Container::kill);
            case "pause" -> one.container().pause();
            case "resume" -> one.container().resume();
            default -> one.container().checkAlive();
        }
        return List.of();
    }

    /** A server that is running and healthy is taken as it is. */
    private ServerInfo start(String qualifier, Map<String, String> overrides) {
        Hosted one = hosted.get(qualifier);
        if (one == null || !one.overrides().equals(overrides)) {
            Optional.ofNullable(one).ifPresent(other -> end(other, Container::stop));
            one = new Hosted(
                    plan.container(qualifier).withOverrides(overrides).create(),
                    overrides,
                    new AtomicReference<>(),
                    ConcurrentHashMap.newKeySet(),
                    new ConcurrentSkipListMap<>());
            hosted.put(qualifier, one);
        }
        try {
            one.container().checkAlive();
        } catch (ContainerException lost) {
            end(one, Container::stop);
        }
        ServerInfo server = requireNonNullElseGet(one.server().get(), one.container()::start);
        one.server().set(server);
        return server;
    }

    private static List<String> deploy(Hosted one, DeploymentRequest request, boolean keep) {
        if (keep && one.kept().remove(request.name()) != null) {
            one.container().undeploy(request.name());
        }
        Deployed deployed = one.container().deploy(request);
        if (keep) {
            one.kept()
                    .put(
                            request.name(),
                            deployed.webModules().stream()
                                    .map(module -> module.baseUri().toString())
                                    .toList());
        } else {
            one.leased().add(request.name());
        }
        return Codec.of(deployed);
    }

    private static void end(Hosted one, Consumer<Container> how) {
        how.accept(one.container());
        one.server().set(null);
        one.leased().clear();
        one.kept().clear();
    }

    /** Clears up after a lessee, however its run ended; a server that cannot be cleared is not used again. */
    void endLease() {
        hosted.forEach((qualifier, one) -> {
            try {
                one.container().resume();
                List.copyOf(one.leased()).forEach(one.container()::undeploy);
                one.leased().clear();
                if (plan.container(qualifier).mode() != RunPlan.StartMode.SUITE) {
                    end(one, Container::stop);
                }
            } catch (RuntimeException e) {
                end(one, Container::stop);
            }
        });
    }

    List<String> status() {
        return new TreeMap<>(hosted)
                .entrySet().stream()
                        .filter(entry -> entry.getValue().server().get() != null)
                        .flatMap(entry -> Stream.concat(
                                Stream.of(entry.getKey() + ": "
                                        + entry.getValue().server().get()),
                                entry.getValue().kept().entrySet().stream()
                                        .map(archive ->
                                                "  " + archive.getKey() + " " + String.join(" ", archive.getValue()))))
                        .toList();
    }

    void stopAll() {
        SideBySide.forEach(List.copyOf(hosted.values()), one -> one.container().stop());
    }
}
