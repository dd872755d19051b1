package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.descriptor.Descriptor.ContainerEntry;
import dev.berth.core.internal.descriptor.Descriptor.GroupEntry;
import dev.berth.core.internal.shared.util.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads both forms of {@code arquillian.xml}: the one with properties, and the older one with an element per value. */
final class DescriptorReader {

    private static final String OLD_CONTAINER_NAMESPACE = "urn:arq:";

    private final Descriptor descriptor = new Descriptor();
    private final List<String> problems = new ArrayList<>();

    private DescriptorReader() {}

    static Descriptor read(ConfigurationFile file, boolean isTolerant) {
        Element root = XmlParser.parse(file);
        if (!root.name().equals("arquillian")) {
            throw root.origin().error("the root element must be <arquillian>, but is <" + root.name() + ">");
        }
        DescriptorReader reader = new DescriptorReader();
        root.children().forEach(reader::readSection);
        if (isTolerant) {
            reader.descriptor.warnings.addAll(reader.problems);
        } else if (!reader.problems.isEmpty()) {
            throw new ConfigurationException(String.join("\n", reader.problems));
        }
        return reader.descriptor;
    }

    private void readSection(Element element) {
        if (element.namespace().startsWith(OLD_CONTAINER_NAMESPACE)) {
            readOldSection(element);
            return;
        }
        switch (element.name()) {
            case "container" -> descriptor.containers.add(readContainer(element));
            case "group" -> descriptor.groups.add(readGroup(element));
            case "engine" -> readProperties(element, descriptor.engine, problems);
            case "extension" ->
                readProperties(
                        element,
                        Descriptor.section(
                                descriptor.extensions,
                                required(element, "qualifier", problems).text()),
                        problems);
            case "defaultProtocol" -> {
                descriptor.defaultProtocol = required(element, "type", problems);
                readProperties(element, descriptor.defaultProtocolProperties, problems);
            }
            default -> problems.add(unknown(element, "container", "group", "engine", "extension", "defaultProtocol"));
        }
    }

    /** The old form has no qualifiers, so the end of the namespace, such as {@code jbossas.remote_6}, is one. */
    private void readOldSection(Element element) {
        String name = element.namespace()
                .substring(OLD_CONTAINER_NAMESPACE.length())
                .replaceFirst("^org\\.jboss\\.arquillian\\.(container\\.)?", "");
        if (element.name().equals("container")) {
            ContainerEntry container =
                    new ContainerEntry(element.attribute("qualifier").orElse(new Value(name, element.origin())));
            container.isDefault = element.attribute("default").orElse(null);
            readProperties(element, container.configuration, container.problems);
            descriptor.containers.add(container);
        } else {
            readProperties(element, Descriptor.section(descriptor.extensions, name), problems);
        }
    }

    private GroupEntry readGroup(Element element) {
        GroupEntry group = new GroupEntry(required(element, "qualifier", problems));
        group.isDefault = element.attribute("default").orElse(null);
        checkAttributes(element, group.problems, "qualifier", "default");
        for (Element child : element.children()) {
            if (child.name().equals("container")) {
                group.members.add(readContainer(child));
            } else {
                group.problems.add(unknown(child, "container"));
            }
        }
        return group;
    }

    private ContainerEntry readContainer(Element element) {
        ContainerEntry container = new ContainerEntry(required(element, "qualifier", problems));
        container.isDefault = element.attribute("default").orElse(null);
        container.mode = element.attribute("mode").orElse(null);
        checkAttributes(element, container.problems, "qualifier", "default", "mode");
        for (Element child : element.children()) {
            switch (child.name()) {
                case "configuration" -> readProperties(child, container.configuration, container.problems);
                case "protocol" ->
                    readProperties(
                            child,
                            Descriptor.section(
                                    container.protocols,
                                    required(child, "type", container.problems).text()),
                            container.problems);
                case "dependencies" ->
                    child.children().forEach(dependency -> container.dependencies.add(dependency.value()));
                default -> container.problems.add(unknown(child, "configuration", "protocol", "dependencies"));
            }
        }
        return container;
    }

    private static void readProperties(Element parent, Map<String, Value> properties, List<String> problems) {
        for (Element child : parent.children()) {
            if (!child.children().isEmpty()) {
                problems.add(child.origin().says("<" + child.name() + "> holds elements where text is expected"));
            } else if (child.name().equals("property")) {
                checkAttributes(child, problems, "name");
                properties.put(required(child, "name", problems).text(), child.value());
            } else if (child.attributes().isEmpty()) {
                properties.put(child.name(), child.value());
            } else {
                problems.add(unknown(child, "property"));
            }
        }
    }

    private static Value required(Element element, String attribute, List<String> problems) {
        return element.attribute(attribute)
                .filter(value -> !value.text().isEmpty())
                .orElseGet(() -> {
                    problems.add(
                            element.origin().says("<" + element.name() + "> needs the attribute '" + attribute + "'"));
                    return new Value("", element.origin());
                });
    }

    private static void checkAttributes(Element element, List<String> problems, String... known) {
        for (String attribute : element.attributes().keySet()) {
            if (!List.of(known).contains(attribute)) {
                problems.add(element.origin()
                        .says("<" + element.name() + "> has no attribute '" + attribute + "'. "
                                + Suggestions.forName(attribute, List.of(known))));
            }
        }
    }

    private static String unknown(Element element, String... expected) {
        return element.origin()
                .says("<" + element.name() + "> does not belong here. "
                        + Suggestions.forName(element.name(), List.of(expected)));
    }
}
