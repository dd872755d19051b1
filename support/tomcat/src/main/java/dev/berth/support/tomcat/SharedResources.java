package dev.berth.support.tomcat;

import dev.berth.spi.NameInUseException;
import dev.berth.spi.NoVerdictException;
import dev.berth.support.lifecycle.XmlFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** The resources that were deployed by themselves. As with {@code conf/context.xml}, each later application gets them. */
@API(status = API.Status.INTERNAL)
public final class SharedResources {
    private final Map<String, Map<String, String>> byName = new ConcurrentHashMap<>();

    /** Starts with none. */
    public SharedResources() {}

    /** Returns what removes them. */
    public synchronized Runnable add(XmlFile xml) {
        Map<String, Map<String, String>> added = new HashMap<>();
        Stream.concat(Stream.of(xml.root()), xml.all("Resource").stream())
                .filter(element -> element.getLocalName().equals("Resource"))
                .forEach(element -> added.put(element.getAttribute("name"), attributesOf(element)));
        if (added.isEmpty() || added.containsKey("")) {
            throw new NoVerdictException(
                    "Tomcat takes resources as <Resource name=...> elements, as in context.xml, not as <"
                            + xml.root().getLocalName() + ">");
        }
        added.keySet().stream().filter(byName::containsKey).findFirst().ifPresent(name -> {
            throw new NameInUseException("the server already has the resource " + name);
        });
        byName.putAll(added);
        return () -> byName.keySet().removeAll(added.keySet());
    }

    /** Returns the attributes of each. */
    public List<Map<String, String>> all() {
        return List.copyOf(byName.values());
    }

    private static Map<String, String> attributesOf(Element element) {
        NamedNodeMap all = element.getAttributes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .collect(Collectors.toMap(it -> it.getNodeName(), it -> it.getNodeValue()));
    }
}
