package dev.berth.migration.internal.descriptor;

import dev.berth.migration.internal.build.Modules;
import dev.berth.migration.internal.text.XmlLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openrewrite.xml.tree.Xml;

/**
 * One {@code <container>} of a descriptor.
 *
 * @param group the qualifier of its group, or empty
 * @param isDefault whether it runs if nothing is selected
 */
public record ContainerEntry(Xml.Tag tag, String group, boolean isDefault) {
    private static final Pattern SERVER_NAME =
            Pattern.compile("wildfly|jboss|glassfish|payara|tomcat|weld|liberty|tomee|jetty|weblogic|piranha");

    public static List<ContainerEntry> allOf(Xml.Tag root) {
        List<ContainerEntry> entries = new ArrayList<>();
        root.getChildren("container").forEach(tag -> entries.add(new ContainerEntry(tag, "", isDefault(tag))));
        for (Xml.Tag group : root.getChildren("group")) {
            group.getChildren("container")
                    .forEach(tag -> entries.add(
                            new ContainerEntry(tag, XmlLayout.attribute(group, "qualifier"), isDefault(group))));
        }
        return entries;
    }

    private static boolean isDefault(Xml.Tag tag) {
        return XmlLayout.attribute(tag, "default").equalsIgnoreCase("true");
    }

    public String qualifier() {
        return XmlLayout.attribute(tag, "qualifier");
    }

    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        XmlLayout.below(tag, "configuration", "property")
                .forEach(property -> properties.put(XmlLayout.attribute(property, "name"), XmlLayout.textOf(property)));
        return properties;
    }

    /** Returns those of a module's adapters that this container is written for. */
    public List<Modules.AdapterUse> adaptersAmong(List<Modules.AdapterUse> uses) {
        String adapter = properties().get("adapter");
        if (adapter != null) {
            return uses.stream()
                    .filter(use -> use.server().adapter().equals(adapter))
                    .toList();
        }
        List<Modules.AdapterUse> selecting = uses.stream()
                .filter(use -> launchOf(use)
                        .map(name -> name.equals(qualifier()) || name.equals(group))
                        .orElse(isDefault))
                .toList();
        List<Modules.AdapterUse> candidates = selecting.isEmpty() ? uses : selecting;
        Matcher named = SERVER_NAME.matcher(qualifier().toLowerCase(Locale.ROOT));
        if (!named.find()) {
            return candidates;
        }
        String server = named.group().replace("jboss", "wildfly");
        List<Modules.AdapterUse> matching = candidates.stream()
                .filter(use -> use.dependency().artifact().contains(server)
                        || (use.isBerths()
                                && server.equals("payara")
                                && use.server().adapter().startsWith("glassfish")))
                .toList();
        return matching.isEmpty() ? selecting : matching;
    }

    private static Optional<String> launchOf(Modules.AdapterUse use) {
        return use.file().launchOf(use.dependency().profile());
    }
}
