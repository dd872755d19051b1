package dev.berth.migration.internal.descriptor;

import static java.util.stream.Collectors.toSet;

import dev.berth.migration.internal.text.XmlLayout;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.openrewrite.xml.tree.Xml;

/** The properties that one container loses and gains. */
public record ContainerChange(Set<String> dropped, Map<String, String> added) {
    private static final Pattern MICRO_OPTION = Pattern.compile("(?i)--(ssl)?port\\s+(\\d+)");

    private static final Map<String, String> RENAMED =
            Map.of("payaraHome", "glassFishHome", "cmdOptions", "javaVmArguments");

    /**
     * Keeps each property that one of the adapters knows.
     *
     * @param wanted what the container needs in order to behave as before, unless it says otherwise
     */
    public static ContainerChange of(Map<String, String> written, Set<String> adapters, Map<String, String> wanted) {
        Set<String> known = adapters.stream()
                .flatMap(adapter -> SettingNames.of(adapter).stream())
                .collect(toSet());
        Set<String> dropped = new LinkedHashSet<>(written.keySet());
        dropped.removeAll(known);
        Map<String, String> added = new TreeMap<>(wanted);
        RENAMED.forEach(
                (old, name) -> Optional.ofNullable(written.get(old)).ifPresent(value -> added.put(name, value)));
        MICRO_OPTION
                .matcher(written.getOrDefault("extraMicroOptions", ""))
                .results()
                .forEach(option -> added.put(option.group(1) == null ? "httpPort" : "httpsPort", option.group(2)));
        if (written.containsKey("glassFishHome") || added.containsKey("glassFishHome")) {
            added.keySet().removeAll(Set.of("distribution", "version"));
        }
        added.keySet().removeIf(name -> written.containsKey(name) || !known.contains(name));
        return new ContainerChange(dropped, added);
    }

    public boolean isEmpty() {
        return dropped.isEmpty() && added.isEmpty();
    }

    public Xml.Tag applyTo(Xml.Tag container, XmlLayout layout) {
        return layout.within(container, "configuration", configuration -> {
            Xml.Tag result = configuration;
            for (Map.Entry<String, String> property : added.entrySet()) {
                result = layout.append(
                        result, "<property name=\"" + property.getKey() + "\">" + property.getValue() + "</property>");
            }
            return XmlLayout.replace(
                    result, child -> dropped.contains(XmlLayout.attribute(child, "name")) ? List.of() : List.of(child));
        });
    }
}
