package dev.berth.arquillian.internal;

import dev.berth.core.Berth;
import dev.berth.core.BerthContainer;
import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.BerthFactory;
import dev.berth.core.internal.Stopwatch;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.core.internal.descriptor.Surroundings;
import dev.berth.core.internal.warm.WarmSource;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import dev.berth.spi.internal.InPlaceAccess;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The containers of one suite. Berth reads the descriptor too, so that its messages have lines and a host can follow. */
final class Fleet implements AutoCloseable {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final Stopwatch stopwatch = new Stopwatch();
    private final RunPlan plan;
    private final Berth berth;
    private volatile boolean ending;

    Fleet() {
        Surroundings surroundings = Surroundings.ofThisJvm().forArquillian();
        plan = Planner.plan(surroundings);
        berth = BerthFactory.open(plan, WarmSource.ifWanted(plan, surroundings), stopwatch);
    }

    /** Arquillian calls the container that nobody has configured "default", and Berth after its adapter. */
    ContainerPlan planOf(String name) {
        return plan.containers().stream()
                .filter(container ->
                        container.qualifier().equals(name) || plan.containers().size() == 1)
                .findFirst()
                .orElseThrow(
                        () -> new ConfigurationException(
                                "Arquillian has the container '" + name
                                        + "', which is not among those that the descriptor selects. Declare it there, or with arq.* properties"));
    }

    BerthContainer container(ContainerPlan container) {
        return berth.container(container.qualifier());
    }

    /** What a test or an extension has changed in Arquillian's copy of the descriptor. */
    static Map<String, String> overrides(
            ContainerPlan container, Map<String, String> written, Map<String, String> now) {
        Map<String, String> overrides = new TreeMap<>();
        now.forEach((name, text) -> {
            Optional<Setting<?>> setting = container.adapter().settings().stream()
                    .filter(each -> each.isNamed(name))
                    .findFirst();
            if (setting.isEmpty() && !written.containsKey(name)) {
                LOG.log(Level.WARNING, () -> container.adapter().id() + " has no property '" + name + "'");
            }
            // Of a placeholder that Arquillian has left standing, Berth's own reading holds.
            if (setting.isPresent()
                    && !setting.get().isIgnored()
                    && !text.contains("${")
                    && differs(container.settings(), setting.get(), text)) {
                overrides.put(name, text);
            }
        });
        if (container.adapter().settings().stream().anyMatch(setting -> setting.isNamed(InPlaceAccess.SETTING))) {
            overrides.put(InPlaceAccess.SETTING, "true");
        }
        return overrides;
    }

    private static boolean differs(Settings settings, Setting<?> setting, String text) {
        try {
            return !settings.with(setting, text).find(setting).equals(settings.find(setting));
        } catch (IllegalArgumentException reportedAtTheStart) {
            return true;
        }
    }

    Stopwatch stopwatch() {
        return stopwatch;
    }

    /** From now on a stop is left to {@link #close()}, which spares warm servers and stops the others side by side. */
    void beginEnding() {
        ending = true;
    }

    boolean isEnding() {
        return ending;
    }

    @Override
    public void close() {
        try {
            berth.close();
        } finally {
            stopwatch.printSummary();
        }
    }
}
