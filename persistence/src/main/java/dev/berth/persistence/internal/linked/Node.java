package dev.berth.persistence.internal.linked;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A part of a YAML document. SnakeYAML's own tree takes several times the memory. */
sealed interface Node {
    long line();

    /** A value, which is plain if it has no quotes, and may then be a null, a number or a boolean. */
    record Scalar(String text, boolean isPlain, long line) implements Node {
        boolean isNull() {
            return isPlain && Set.of("", "~", "null", "Null", "NULL").contains(text);
        }
    }

    record Sequence(List<Node> items, long line) implements Node {}

    record Mapping(List<Map.Entry<Scalar, Node>> entries, long line) implements Node {}
}
