package dev.berth.junit.internal.deployment;

import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.junit.internal.sides.Injectors;
import dev.berth.junit.spi.Configurable;
import dev.berth.junit.spi.Injector;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/** The user's extensions, each made and configured once for a run. */
public final class UserExtensions {
    private final RunPlan plan;
    private final ClassLoader loader;
    private final Map<Class<?>, List<Configurable>> found = new ConcurrentHashMap<>();

    public UserExtensions(RunPlan plan, ClassLoader loader) {
        this.plan = plan;
        this.loader = loader;
    }

    <T extends Configurable> List<T> all(Class<T> type) {
        return found
                .computeIfAbsent(
                        type,
                        absent -> ServiceLoader.load(type, loader).stream()
                                .map(provider -> configure(provider.get()))
                                .toList())
                .stream()
                .map(type::cast)
                .toList();
    }

    public Injectors injectors() {
        return new Injectors(all(Injector.class));
    }

    private Configurable configure(Configurable extension) {
        extension.configure(plan.extensions().apply(extension.qualifier()));
        return extension;
    }
}
