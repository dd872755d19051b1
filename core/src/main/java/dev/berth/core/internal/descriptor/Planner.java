package dev.berth.core.internal.descriptor;

import static java.util.stream.Collectors.joining;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.descriptor.Descriptor.ContainerEntry;
import dev.berth.core.internal.descriptor.Descriptor.Entry;
import dev.berth.core.internal.descriptor.Descriptor.GroupEntry;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.ProtocolSettings;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.core.internal.shared.plan.RunPlan.StartMode;
import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.spi.Adapter;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.spi.internal.shared.HeldLogs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes from files and properties to a {@link RunPlan}: read, override, select, then judge what was selected. */
public final class Planner {

    /** The properties that say where the configuration is and what to select. */
    public static final List<String> STEERING_PROPERTIES =
            List.of("arquillian.xml", "arquillian.properties", ContainerSelection.LAUNCH);

    private static final List<Setting<?>> COMMON_SETTINGS = List.of(
            Setting.of(AdapterChoice.PROPERTY, SettingType.TEXT, "The id of the container's adapter."),
            Setting.ignored("localDeploymentBindAddress", "Berth uploads archives."),
            Setting.ignored("localDeploymentBindPort", "Berth uploads archives."));

    private final Descriptor descriptor;
    private final AdapterChoice adapters;
    private final Placeholders placeholders;
    private final ContainerSelection selection;
    private final List<String> problems = new ArrayList<>();
    private final SettingsBinder binder;
    private final ClassLoader loader;
    private final boolean isForArquillian;
    private final List<String> misplaced;

    private Planner(DescriptorEnvironment environment, Iterable<Adapter> available) {
        isForArquillian = environment.isForArquillian();
        descriptor = ConfigurationFile.find("arquillian.xml", environment)
                .map(file -> DescriptorReader.read(file, isForArquillian))
                .orElseGet(Descriptor::new);
        misplaced = isForArquillian ? descriptor.warnings : problems;
        Overrides.apply(descriptor, environment);
        adapters = new AdapterChoice(available);
        loader = environment.classLoader();
        placeholders = new Placeholders(environment);
        selection = new ContainerSelection(descriptor, environment);
        binder = new SettingsBinder(placeholders, problems, descriptor.warnings, isForArquillian);
    }

    public static RunPlan plan(DescriptorEnvironment environment) {
        // Every way into Berth begins here.
        HeldLogs.release();
        return plan(environment, ServiceLoader.load(Adapter.class, environment.classLoader()));
    }

    public static RunPlan plan(DescriptorEnvironment environment, Iterable<Adapter> available) {
        return new Planner(environment, available).plan();
    }

    private RunPlan plan() {
        Entry selected = selection.select(adapters.ids()).orElseGet(this::unconfiguredContainer);
        List<ContainerEntry> members = members(selected);
        ContainerEntry first =
                selection.onlyDefault(members, selected instanceof GroupEntry).orElse(members.get(0));
        Settings engine = binder.bind(Settings.defaults(), "<engine>", EngineSettings.ALL, descriptor.engine);
        List<ContainerPlan> containers = members.stream().map(this::container).toList();
        if (!problems.isEmpty()) {
            throw new ConfigurationException(problems.stream().distinct().collect(joining("\n")));
        }
        return new RunPlan(
                containers,
                placeholders.resolve(first.qualifier),
                engine,
                Optional.ofNullable(descriptor.defaultProtocol)
                        .map(type -> new RunPlan.Named(
                                placeholders.resolve(type), type.origin().place())),
                qualifier -> resolve(descriptor.extensions.getOrDefault(qualifier, Map.of())),
                descriptor.warnings.stream().distinct().toList());
    }

    private Entry unconfiguredContainer() {
        return new ContainerEntry(new Value(adapters.forUnconfiguredContainer().id(), new Origin("the class path")));
    }

    private List<ContainerEntry> members(Entry selected) {
        if (!(selected instanceof GroupEntry group)) {
            return List.of((ContainerEntry) selected);
        }
        if (group.members.isEmpty()) {
            throw group.qualifier
                    .origin()
                    .error("the group '" + placeholders.resolve(group.qualifier) + "' has no <container>");
        }
        misplaced.addAll(group.problems);
        selection.requireDistinct(group.members);
        return group.members;
    }

    private ContainerPlan container(ContainerEntry entry) {
        misplaced.addAll(entry.problems);
        if (isForArquillian) {
            entry.dependencies.removeIf(dependency -> Dependencies.isArquillians(dependency.text()));
        }
        Dependencies dependencies = Dependencies.of(entry.dependencies, placeholders, loader);
        Adapter adapter = (dependencies.adapters().isEmpty() ? adapters : new AdapterChoice(dependencies.adapters()))
                .forContainer(entry, placeholders);
        dependencies.requireUsableBy(adapter, entry.dependencies);
        List<Setting<?>> declared = new ArrayList<>(adapter.settings());
        declared.addAll(COMMON_SETTINGS);
        Map<String, Map<String, String>> others = new HashMap<>();
        Settings servlet = isForArquillian ? Settings.defaults() : protocol(entry, others);
        return new ContainerPlan(
                placeholders.resolve(entry.qualifier),
                mode(entry.mode),
                adapter,
                binder.bind(Settings.defaults(), adapter.id(), declared, entry.configuration),
                dependencies.jars(),
                servlet,
                Map.copyOf(others));
    }

    private Map<String, String> resolve(Map<String, Value> properties) {
        Map<String, String> resolved = new LinkedHashMap<>();
        properties.forEach((name, value) -> resolved.put(name, placeholders.resolve(value)));
        return resolved;
    }

    private StartMode mode(@Nullable Value mode) {
        String text = mode == null ? "" : placeholders.resolve(mode).toLowerCase(Locale.ROOT);
        if (mode == null || text.isEmpty()) {
            return StartMode.SUITE;
        }
        List<String> known = Stream.of(StartMode.values())
                .map(it -> it.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!known.contains(text)) {
            problems.add(mode.origin().says("the mode '" + text + "' is unknown. " + Suggestions.forName(text, known)));
            return StartMode.SUITE;
        }
        return StartMode.valueOf(text.toUpperCase(Locale.ROOT));
    }

    /** All versions of the servlet protocol are one here, so each one's properties apply. */
    private Settings protocol(ContainerEntry entry, Map<String, Map<String, String>> others) {
        Settings settings = Settings.defaults();
        if (descriptor.defaultProtocol != null) {
            settings = protocol(
                    settings,
                    placeholders.resolve(descriptor.defaultProtocol),
                    descriptor.defaultProtocolProperties,
                    others);
        }
        for (Map.Entry<String, Map<String, Value>> protocol : entry.protocols.entrySet()) {
            String type = placeholders.resolve(new Value(protocol.getKey(), entry.qualifier.origin()));
            settings = protocol(settings, type, protocol.getValue(), others);
        }
        return settings;
    }

    private Settings protocol(
            Settings base, String type, Map<String, Value> properties, Map<String, Map<String, String>> others) {
        if (type.toLowerCase(Locale.ROOT).startsWith("servlet")) {
            return binder.bind(base, "the protocol '" + type + "'", ProtocolSettings.ALL, properties);
        }
        if (type.matches("(?i)jmx.*|local")) {
            properties.forEach((name, value) -> descriptor.warnings.add(
                    value.origin().says(name + " has no effect on the protocol '" + type + "'")));
        } else {
            others.computeIfAbsent(type, absent -> new LinkedHashMap<>()).putAll(resolve(properties));
        }
        return base;
    }
}
