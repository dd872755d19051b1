package dev.berth.core.internal.warm;

import dev.berth.core.internal.ContainerSource;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.core.internal.descriptor.Surroundings;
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

    private final String fingerprint;
    private final Map<String, String> properties;
    private final Predicate<Adapter> isHosted;
    private final List<Container> guests = new CopyOnWriteArrayList<>();
    private @Nullable Lease lease;

    WarmSource(RunPlan plan, Surroundings surroundings, Predicate<Adapter> isHosted) {
        this.fingerprint = Fingerprint.of(plan);
        this.properties = surroundings.properties();
        this.isHosted = isHosted;
    }

    /** A run uses a host if it asks to, or if {@code berth:start} has begun one with the same settings. */
    public static ContainerSource ifWanted(RunPlan plan, Surroundings surroundings) {
        List<Slot> started = Slot.allOf(Slot.project()).stream()
                .filter(slot -> Files.exists(slot.pin()) && slot.host().isPresent())
                .toList();
        if (!started.isEmpty()) {
            WarmSource source = new WarmSource(
                    plan,
                    surroundings,
                    adapter -> adapter.mode() != Adapter.Mode.REMOTE
                            && !adapter.capabilities().contains(Capability.LOCAL_ACCESS));
            if (started.stream()
                    .anyMatch(
                            slot -> String.valueOf(slot.folder().getFileName()).startsWith(source.fingerprint))) {
                if (hasAgent()) {
                    LOG.log(
                            Level.WARNING,
                            "Berth: what runs in the servers of berth:start is not in JaCoCo's report. -Dberth.skip lets the tests start their own");
                }
                return source;
            }
            LOG.log(Level.INFO, "Berth: what berth:start began has other settings than this run, and is not used");
        }
        if (!surroundings.properties().getOrDefault("berth.reuse", "false").matches("(?i)true|")) {
            return LOCAL;
        }
        // A server writes its coverage when it ends, and one that waits for a debugger would hold up the next run.
        boolean isDebugged =
                surroundings.properties().getOrDefault("berth.debug", "false").matches("(?i)true|")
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
        return new WarmSource(plan, surroundings, adapter -> adapter.mode() == Adapter.Mode.MANAGED);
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

    synchronized Lease lease() {
        if (lease != null && !lease.host().process().isAlive()) {
            release();
        }
        if (lease == null) {
            lease = Lease.take(fingerprint, properties);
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
            Optional.ofNullable(lease).ifPresent(Lease::close);
            lease = null;
        }
    }
}
