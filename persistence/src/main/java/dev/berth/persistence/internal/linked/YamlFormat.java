package dev.berth.persistence.internal.linked;

import static java.util.stream.Collectors.joining;

import dev.berth.persistence.internal.files.FilePosition;
import dev.berth.persistence.internal.files.Format;
import dev.berth.persistence.internal.files.JsonCanonicalizer;
import dev.berth.persistence.internal.files.TextFile;
import dev.berth.persistence.internal.files.WrittenTable;
import dev.berth.runtime.internal.shared.JsonText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** YAML and JSON: a mapping from each table to a list of rows. A value that is itself a list or mapping becomes JSON. */
public final class YamlFormat implements Format, JsonCanonicalizer {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,4})?");

    @Override
    public List<WrittenTable> read(TextFile file) {
        List<WrittenTable> tables = new ArrayList<>();
        FilePosition place = file.place();
        for (Node document :
                YamlTree.parse(file.text(), TextFile.extensionOf(file.path()).equals("json"), place)) {
            for (Map.Entry<Node.Scalar, Node> table :
                    entriesOf(document, place, "a data set maps each table's name to a list of rows")) {
                FilePosition start = place.at(table.getKey().line());
                tables.add(new WrittenTable(table.getKey().text(), start, rowsOf(table.getValue(), start)));
            }
        }
        return tables;
    }

    private static List<WrittenTable.Row> rowsOf(Node table, FilePosition place) {
        if (table instanceof Node.Sequence rows) {
            return rows.items().stream()
                    .map(row -> new WrittenTable.Row(
                            place.at(row.line()),
                            entriesOf(row, place, "a row maps each column's name to a value").stream()
                                    .map(cell -> new WrittenTable.Cell(
                                            cell.getKey().text(),
                                            textOf(cell.getValue()),
                                            cell.getKey().line()))
                                    .toList()))
                    .toList();
        }
        if (table instanceof Node.Scalar scalar && scalar.isNull()) {
            return List.of();
        }
        throw place.wrong("a table is a list of rows");
    }

    private static List<Map.Entry<Node.Scalar, Node>> entriesOf(Node node, FilePosition file, String rule) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (node instanceof Node.Scalar scalar && scalar.isNull()) {
            return List.of();
        }
        throw file.at(node.line()).wrong(rule);
    }

    private static @Nullable String textOf(Node value) {
        if (value instanceof Node.Scalar scalar) {
            return scalar.isNull() ? null : scalar.text();
        }
        return json(value, false);
    }

    @Override
    public String canonical(String json) {
        return YamlTree.parse(json, true, new FilePosition("the JSON value", 0)).stream()
                .map(value -> json(value, true))
                .collect(joining());
    }

    private static String json(Node node, boolean isCanonical) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream()
                    .map(item -> json(item, isCanonical))
                    .collect(joining(",", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            Stream<String> members = mapping.entries().stream()
                    .map(entry -> JsonText.quote(entry.getKey().text()) + ":" + json(entry.getValue(), isCanonical));
            return (isCanonical ? members.sorted() : members).collect(joining(",", "{", "}"));
        }
        Node.Scalar scalar = (Node.Scalar) node;
        String text = scalar.text();
        if (scalar.isPlain() && NUMBER.matcher(text).matches()) {
            return isCanonical ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
        }
        if (scalar.isNull()) {
            return "null";
        }
        return scalar.isPlain() && text.matches("true|false") ? text : JsonText.quote(text);
    }
}
