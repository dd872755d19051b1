package dev.berth.core.internal.descriptor;

import dev.berth.core.internal.descriptor.Descriptor.ContainerEntry;
import dev.berth.core.internal.descriptor.Descriptor.Entry;
import dev.berth.core.internal.descriptor.Descriptor.GroupEntry;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies the {@code arq.*} keys of {@code arquillian.properties}, system properties and the environment. */
final class Overrides {

    // Qualifiers, protocol types and property names may all hold dots, so the fixed words decide.
    private static final String QUALIFIERS = "arq\\.(?>(?:group\\.(?<group>.+?)\\.)?container\\.)(?<name>.+?)\\.";
    private static final String SETTING = "configuration\\.(?<setting>.+)";
    private static final Pattern CONTAINER = Pattern.compile(
            QUALIFIERS + "(?:" + SETTING + "|protocol\\.(?<type>.+)\\.(?<property>[^.]+)|(?<attribute>mode|default))");

    /** Only a setting's name can end in a dot, which trying each "protocol" of a long key takes seconds to find. */
    private static final Pattern CONTAINER_SETTING = Pattern.compile(QUALIFIERS + SETTING);

    private static final Pattern GROUP = Pattern.compile("arq\\.group\\.(.+)\\.default");
    private static final Pattern ENGINE = Pattern.compile("arq\\.engine\\.(.+)");
    private static final Pattern EXTENSION = Pattern.compile("arq\\.extension\\.(.+)\\.([^.]+)");
    private static final Pattern DEFAULT_PROTOCOL = Pattern.compile("arq\\.defaultprotocol\\.(.+)\\.([^.]+)");
    private static final Pattern OURS =
            Pattern.compile("(?i)arq\\.(group|container|engine|extension|defaultprotocol)\\..*");

    private final Descriptor descriptor;
    private final Placeholders placeholders;

    /** For each list of entries, where the first of each qualifier is. */
    private final IdentityHashMap<List<? extends Entry>, Map<String, Integer>> positions = new IdentityHashMap<>();

    private Overrides(Descriptor descriptor, Placeholders placeholders) {
        this.descriptor = descriptor;
        this.placeholders = placeholders;
    }

    static void apply(Descriptor descriptor, DescriptorEnvironment environment) {
        Overrides overrides = new Overrides(descriptor, new Placeholders(environment));
        ConfigurationFile.find("arquillian.properties", environment)
                .ifPresent(file -> PropertiesFile.read(file).forEach(overrides::applyKey));
        overrides.applyAll(environment.properties(), "system property ");
        overrides.applyAll(environment.variables(), "environment variable ");
    }

    private void applyAll(Map<String, String> values, String kind) {
        new TreeMap<>(values).forEach((key, text) -> applyKey(key, new Value(text, new Origin(kind + key))));
    }

    private void applyKey(String key, Value value) {
        boolean understood = !OURS.matcher(key).matches()
                || on(key.endsWith(".") ? CONTAINER_SETTING : CONTAINER, key, match -> applyToContainer(match, value))
                || on(GROUP, key, match -> setDefault(group(match.group(1), value), value))
                || on(ENGINE, key, match -> put(descriptor.engine, match.group(1), value))
                || on(
                        EXTENSION,
                        key,
                        match -> put(Descriptor.section(descriptor.extensions, match.group(1)), match.group(2), value))
                || on(DEFAULT_PROTOCOL, key, match -> applyToDefaultProtocol(match.group(1), match.group(2), value));
        if (!understood) {
            descriptor.warnings.add(value.origin()
                    .says(key + " is no override that Berth knows, and has no effect. A setting is overridden with "
                            + "arq.container.<qualifier>.configuration.<name>"));
        }
    }

    private static boolean on(Pattern pattern, String key, Consumer<Matcher> action) {
        Matcher match = pattern.matcher(key);
        if (!match.matches()) {
            return false;
        }
        action.accept(match);
        return true;
    }

    private void applyToContainer(Matcher match, Value value) {
        List<ContainerEntry> siblings =
                match.group("group") == null ? descriptor.containers : group(match.group("group"), value).members;
        ContainerEntry container = findOrAdd(siblings, match.group("name"), value, ContainerEntry::new);
        if (match.group("setting") != null) {
            put(container.configuration, match.group("setting"), value);
        } else if (match.group("type") != null) {
            put(Descriptor.section(container.protocols, match.group("type")), match.group("property"), value);
        } else if (match.group("attribute").equals("mode")) {
            container.mode = value.replacing(container.mode);
        } else {
            setDefault(container, value);
        }
    }

    private void applyToDefaultProtocol(String type, String property, Value value) {
        if (descriptor.defaultProtocol == null
                || !placeholders.resolveOrKeep(descriptor.defaultProtocol).equals(type)) {
            descriptor.defaultProtocol = new Value(type, value.origin());
        }
        put(descriptor.defaultProtocolProperties, property, value);
    }

    private GroupEntry group(String qualifier, Value value) {
        return findOrAdd(descriptor.groups, qualifier, value, GroupEntry::new);
    }

    private <E extends Entry> E findOrAdd(List<E> entries, String qualifier, Value value, Function<Value, E> factory) {
        Map<String, Integer> known = positions.computeIfAbsent(entries, this::positionsIn);
        Integer position = known.get(qualifier);
        if (position != null) {
            return entries.get(position);
        }
        E added = factory.apply(new Value(qualifier, value.origin()));
        known.putIfAbsent(placeholders.resolveOrKeep(added.qualifier), entries.size());
        entries.add(added);
        return added;
    }

    private Map<String, Integer> positionsIn(List<? extends Entry> entries) {
        Map<String, Integer> found = new HashMap<>();
        for (int at = 0; at < entries.size(); at++) {
            found.putIfAbsent(placeholders.resolveOrKeep(entries.get(at).qualifier), at);
        }
        return found;
    }

    private static void setDefault(Entry entry, Value value) {
        entry.isDefault = value.replacing(entry.isDefault);
    }

    private static void put(Map<String, Value> properties, String name, Value value) {
        // Removed first, so that it also comes after, and beats, the same setting under an older name.
        properties.put(name, value.replacing(properties.remove(name)));
    }
}
