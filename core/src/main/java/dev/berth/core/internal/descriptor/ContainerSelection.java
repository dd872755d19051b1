package dev.berth.core.internal.descriptor;

import static java.util.Objects.requireNonNull;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.descriptor.Descriptor.ContainerEntry;
import dev.berth.core.internal.descriptor.Descriptor.Entry;
import dev.berth.core.internal.descriptor.Descriptor.GroupEntry;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.util.Suggestions;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides which container or group of the descriptor a run uses. */
final class ContainerSelection {

    static final String LAUNCH = "arquillian.launch";

    private final Descriptor descriptor;
    private final DescriptorEnvironment environment;
    private final Placeholders placeholders;

    ContainerSelection(Descriptor descriptor, DescriptorEnvironment environment) {
        this.descriptor = descriptor;
        this.environment = environment;
        this.placeholders = new Placeholders(environment);
    }

    /** Returns the selected entry, or nothing where the run gets a container with default settings. */
    Optional<Entry> select(List<String> adapterIds) {
        Optional<Value> launch = launch();
        List<Entry> entries = descriptor.entries();
        Optional<Entry> byDefault = onlyDefault(entries, launch.isEmpty());
        if (launch.isPresent()) {
            return Optional.of(named(launch.get(), adapterIds));
        }
        boolean takesLone = entries.size() == 1 && !environment.isForArquillian();
        if (byDefault.isEmpty() && !entries.isEmpty() && !takesLone) {
            descriptor.warnings.add(entries.get(0)
                    .qualifier
                    .origin()
                    .says("none of " + String.join(", ", names(entries)) + " is selected, so their settings are not "
                            + "used. Mark one default=\"true\" or pass -D" + LAUNCH + "=<qualifier>"));
        }
        return byDefault.or(() -> takesLone ? Optional.of(entries.get(0)) : Optional.empty());
    }

    /** Returns the entry marked as default; unless strict, a mark that cannot be read counts as none. */
    <E extends Entry> Optional<E> onlyDefault(List<E> entries, boolean strict) {
        List<E> defaults =
                entries.stream().filter(entry -> isDefault(entry, strict)).toList();
        if (defaults.size() > 1) {
            throw requireNonNull(defaults.get(1).isDefault)
                    .origin()
                    .error("'" + name(defaults.get(1)) + "' is the default, but so is '" + name(defaults.get(0)) + "' ("
                            + requireNonNull(defaults.get(0).isDefault).origin() + "). Only one can be");
        }
        return defaults.stream().findFirst();
    }

    void requireDistinct(List<? extends Entry> entries) {
        Map<String, Entry> seen = new HashMap<>();
        for (Entry entry : entries) {
            Entry earlier = seen.put(name(entry), entry);
            if (earlier != null) {
                throw entry.qualifier
                        .origin()
                        .error("the qualifier '" + name(entry) + "' is already used at " + earlier.qualifier.origin());
            }
        }
    }

    private boolean isDefault(Entry entry, boolean strict) {
        Value mark = entry.isDefault;
        if (mark == null) {
            return false;
        }
        String text = strict ? placeholders.resolve(mark) : placeholders.resolveOrKeep(mark);
        // 1 and 0 are the schema's other spelling of a boolean.
        if (strict && !text.matches("(?i)true|false|1|0|")) {
            throw mark.origin().error("default must be true or false, but is '" + text + "'");
        }
        return text.matches("(?i)true|1");
    }

    private Entry named(Value launch, List<String> adapterIds) {
        List<Entry> matches = descriptor.entries().stream()
                .filter(entry -> name(entry).equals(launch.text()))
                .toList();
        requireDistinct(matches);
        return matches.stream()
                .findFirst()
                .or(() -> member(launch.text()))
                .or(() ->
                        adapterIds.contains(launch.text()) ? Optional.of(new ContainerEntry(launch)) : Optional.empty())
                .orElseThrow(() -> unknown(launch, adapterIds));
    }

    private Optional<ContainerEntry> member(String qualifier) {
        return descriptor.groups.stream()
                .flatMap((GroupEntry group) -> group.members.stream())
                .filter(entry -> name(entry).equals(qualifier))
                .findFirst();
    }

    private ConfigurationException unknown(Value launch, List<String> adapterIds) {
        List<Entry> entries = descriptor.entries();
        Set<String> known = new LinkedHashSet<>(names(entries));
        known.addAll(adapterIds);
        Origin where =
                entries.isEmpty() ? launch.origin() : entries.get(0).qualifier.origin();
        return where.error("no container or group has the qualifier '" + launch.text() + "'"
                + (entries.isEmpty() ? "" : ", which " + launch.origin() + " asks for") + ". "
                + Suggestions.forName(launch.text(), known));
    }

    private Optional<Value> launch() {
        return environment
                .nonBlankProperty(LAUNCH)
                .map(name -> new Value(name, new Origin("-D" + LAUNCH)))
                .or(() -> launchFile("arquillian.launch_file"))
                .or(() -> launchFile(LAUNCH));
    }

    private Optional<Value> launchFile(String resource) {
        List<String> lines = ConfigurationFile.resource(resource, environment).stream()
                .flatMap(file -> file.text().lines())
                .map(String::strip)
                .toList();
        return IntStream.range(0, lines.size())
                .filter(index ->
                        !lines.get(index).isEmpty() && !lines.get(index).startsWith("#"))
                .mapToObj(index -> new Value(lines.get(index), Origin.line(resource, index + 1)))
                .findFirst();
    }

    private List<String> names(List<Entry> entries) {
        return entries.stream().map(this::name).toList();
    }

    private String name(Entry entry) {
        return placeholders.resolveOrKeep(entry.qualifier);
    }
}
