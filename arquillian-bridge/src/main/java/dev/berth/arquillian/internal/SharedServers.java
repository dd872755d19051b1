package dev.berth.arquillian.internal;

import dev.berth.core.internal.shared.plan.ContainerSource;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.core.internal.shared.util.Cleanups;
import dev.berth.spi.Container;
import dev.berth.spi.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Lets Arquillian's classes and Berth's use one server where both run in a JVM. Each would otherwise boot its own,
 * which takes twice as long and fails on a port that the descriptor fixes.
 */
final class SharedServers implements ContainerSource.Decorator {
    private record Key(
            String qualifier,
            String adapter,
            Settings settings,
            List<Path> dependencies,
            Map<String, String> overrides) {}

    private final Map<Key, SharedServer> servers = new HashMap<>();

    /** A run's lease on warm servers has to last while another run uses them. */
    private final List<ContainerSource> sources = new ArrayList<>();

    private int runs;

    @Override
    public ContainerSource decorate(ContainerSource source) {
        begin(source);
        return new ContainerSource() {
            private final AtomicBoolean released = new AtomicBoolean();

            @Override
            public Container create(ContainerPlan plan, Map<String, String> overrides) {
                return plan.mode() == RunPlan.StartMode.SUITE
                        ? join(source, plan, overrides)
                        : source.create(plan, overrides);
            }

            @Override
            public boolean keeps(ContainerPlan plan) {
                return source.keeps(plan);
            }

            @Override
            public void release() {
                if (!released.getAndSet(true)) {
                    end();
                }
            }
        };
    }

    private synchronized void begin(ContainerSource source) {
        runs++;
        sources.add(source);
    }

    private synchronized Container join(ContainerSource source, ContainerPlan plan, Map<String, String> overrides) {
        Key key = new Key(plan.qualifier(), plan.adapter().id(), plan.settings(), plan.dependencies(), overrides);
        return servers.computeIfAbsent(key, absent -> new SharedServer(source.create(plan, overrides)))
                .newUser();
    }

    private synchronized void end() {
        if (--runs == 0) {
            try (Cleanups leases = new Cleanups()) {
                sources.forEach(source -> leases.add(source::release));
                sources.clear();
                servers.clear();
            }
        }
    }
}
