package dev.berth.core.internal.descriptor;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An XML element with its line; attributes of other namespaces are left out. */
record Element(
        String namespace,
        String name,
        Map<String, String> attributes,
        String text,
        List<Element> children,
        Origin origin) {

    Optional<Value> attribute(String attribute) {
        return Optional.ofNullable(attributes.get(attribute)).map(value -> new Value(value.strip(), origin));
    }

    Value value() {
        return new Value(text.strip(), origin);
    }
}
