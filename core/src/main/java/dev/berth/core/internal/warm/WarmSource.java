package dev.berth.core.internal.warm;

import dev.berth.core.internal.descriptor.StartOverrides;
import dev.berth.core.internal.shared.plan.ContainerSource;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives a run the containers of a host, which outlive it. */
public final class WarmSource implements ContainerSource {
    private static final Logger LOG = System.getLogger("dev.berth");

    /** Asks the adapters in this JVM, and keeps nothing. */
    private static final ContainerSource LOCAL =
            (plan, overrides) -> StartOverrides.applyTo(plan, overrides).create();

    private final String fingerprint;
    private final Map<String, String> properties;
    private final Predicate<Adapter> isHosted;
    private final List<Container> guests = new CopyOnWriteArrayList<>();
    private @Nullable HostLease lease;

    WarmSource(RunPlan plan, DescriptorEnvironment environment, Predicate<Adapter> isHosted) {
        this(HostFingerprint.of(plan), environment, isHosted);
    }

    private WarmSource(String fingerprint, DescriptorEnvironment environment, Predicate<Adapter> isHosted) {
        this.fingerprint = fingerprint;
        this.properties = environment.properties();
        this.isHosted = isHosted;
    }

    /** A run uses a host if it asks to, or if {@code berth:start} has begun one with the same settings. */
    public static ContainerSource ifWanted(RunPlan plan, DescriptorEnvironment environment) {
        List<HostDirectory> started = HostDirectory.allOf(HostDirectory.project()).stream()
                .filter(directory ->
                        Files.exists(directory.pin()) && directory.host().isPresent())
                .toList();
        if (!started.isEmpty()) {
            WarmSource source = new WarmSource(
                    plan,
                    environment,
                    adapter -> adapter.mode() != Adapter.Mode.REMOTE
                            && !adapter.capabilities().contains(Capability.LOCAL_ACCESS));
            if (started.stream()
                    .anyMatch(directory ->
                            String.valueOf(directory.folder().getFileName()).startsWith(source.fingerprint))) {
                if (hasAgent()) {
                    LOG.log(
                            Level.WARNING,
                            "Berth: what runs in the servers of berth:start is not in JaCoCo's report. -Dberth.skip lets the tests start their own");
                }
                return source;
            }
            LOG.log(Level.INFO, "Berth: what berth:start began has other settings than this run, and is not used");
        }
        if (!environment.properties().getOrDefault("berth.reuse", "false").matches("(?i)true|")) {
            return LOCAL;
        }
        // A server writes its coverage when it ends, and one that waits for a debugger would hold up the next run.
        boolean isDebugged =
                environment.properties().getOrDefault("berth.debug", "false").matches("(?i)true|")
                        || plan.containers().stream().anyMatch(WarmSource::isDebugged);
        if (hasAgent() || isDebugged) {
            LOG.log(
                    Level.INFO,
                    "Berth: servers are not kept warm "
                            + (isDebugged
                                    ? "while they are debugged"
                                    : "while JaCoCo measures coverage. -Djacoco.skip switches that off"));
            return LOCAL;
        }
        String owner = HostOwner.namedIn(environment.properties())
                .map(HostOwner::prefix)
                .orElse("");
        return new WarmSource(
                owner + HostFingerprint.of(plan), environment, adapter -> adapter.mode() == Adapter.Mode.MANAGED);
    }

    private static boolean hasAgent() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(flag -> flag.matches("-javaagent:.*jacoco.*"));
    }

    private static boolean isDebugged(ContainerPlan container) {
        return container.adapter().settings().stream()
                .anyMatch(setting -> setting.isNamed("debug")
                        && container
                                .settings()
                                .find(setting)
                                .filter(Boolean.TRUE::equals)
                                .isPresent());
    }

    @Override
    public Container create(ContainerPlan plan, Map<String, String> overrides) {
        return keeps(plan) ? new WarmContainer(this, plan, overrides) : LOCAL.create(plan, overrides);
    }

    @Override
    public boolean keeps(ContainerPlan plan) {
        return isHosted.test(plan.adapter());
    }

    synchronized HostLease lease() {
        if (lease != null && !lease.host().process().isAlive()) {
            release();
        }
        if (lease == null) {
            lease = HostLease.take(fingerprint, properties);
        }
        return lease;
    }

    void stopWithTheRun(Container guest) {
        guests.add(guest);
    }

    @Override
    public synchronized void release() {
        try {
            guests.forEach(Container::stop);
        } finally {
            Optional.ofNullable(lease).ifPresent(HostLease::close);
            lease = null;
        }
    }
}
