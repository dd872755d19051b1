package dev.berth.arquillian.internal;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.ContainerSet;
import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.core.internal.shared.plan.ContainerSource;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.core.internal.shared.util.Stopwatch;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import dev.berth.spi.internal.shared.InPlaceAccess;
import dev.berth.support.lifecycle.WorkDirectory;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The containers of one suite. Berth reads the descriptor too, so that its messages have lines and a host can follow. */
final class BridgeContainers implements AutoCloseable {
    private static final Logger LOG = System.getLogger("dev.berth");

    /** An installed server keeps its configuration over a restart, and suites count on that. */
    private static final String KEEP_IN = "keepConfigurationIn";

    private final ContainerSet set;
    private @Nullable WorkDirectory kept;
    private volatile boolean ending;

    BridgeContainers(ContainerSource.Decorator sharing) {
        set = ContainerSet.open(DescriptorEnvironment.ofThisJvm().forArquillian(), sharing);
    }

    /** Arquillian calls the container that nobody has configured "default", and Berth after its adapter. */
    ContainerPlan planOf(String name) {
        RunPlan plan = set.plan();
        return plan.containers().stream()
                .filter(container ->
                        container.qualifier().equals(name) || plan.containers().size() == 1)
                .findFirst()
                .orElseThrow(
                        () -> new ConfigurationException(
                                "Arquillian has the container '" + name
                                        + "', which is not among those that the descriptor selects. Declare it there, or with arq.* properties"));
    }

    SelectedContainer container(ContainerPlan container) {
        return set.container(container.qualifier());
    }

    /** What a test or an extension has changed in Arquillian's copy of the descriptor. */
    Map<String, String> overrides(ContainerPlan container, Map<String, String> written, Map<String, String> now) {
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
        if (restarts(container)
                && container.adapter().settings().stream()
                        .anyMatch(setting -> setting.isNamed(KEEP_IN)
                                && !container.settings().isSet(setting))) {
            overrides.putIfAbsent(KEEP_IN, keptFolder().toString());
        }
        return overrides;
    }

    private boolean restarts(ContainerPlan container) {
        return container.mode() != RunPlan.StartMode.SUITE
                || set.plan().engine().get(EngineSettings.MAX_CLASSES_BEFORE_RESTART) > 0;
    }

    private synchronized Path keptFolder() {
        if (kept == null) {
            kept = WorkDirectory.create();
        }
        return kept.path();
    }

    private static boolean differs(Settings settings, Setting<?> setting, String text) {
        try {
            return !settings.with(setting, text).find(setting).equals(settings.find(setting));
        } catch (IllegalArgumentException reportedAtTheStart) {
            return true;
        }
    }

    boolean sharesFramework() {
        return set.plan().engine().get(EngineSettings.SHARE_FRAMEWORK);
    }

    Stopwatch stopwatch() {
        return set.stopwatch();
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
            set.closeWithSummary();
        } finally {
            Optional.ofNullable(kept).ifPresent(WorkDirectory::close);
        }
    }
}
