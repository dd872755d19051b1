package dev.berth.persistence.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** DbUnit's flat XML: an element for each row, named after its table. DbUnit's own reader tells no lines. */
final class FlatXmlFormat implements Format {
    /** A text that reads like the word for NULL has one backslash more before it. */
    static final Pattern LIKE_NULL = Pattern.compile("\\\\*" + Pattern.quote(NULL));

    @Override
    public List<WrittenTable> read(TextFile file) {
        Rows rows = new Rows(file);
        XmlFileParser.parse(file, rows);
        return List.copyOf(rows.tables.values());
    }

    private static final class Rows extends XmlFileParser.Handler {
        private final Map<String, WrittenTable> tables = new LinkedHashMap<>();
        private final FilePosition file;
        private final ValueBudget budget;
        private int depth;

        Rows(TextFile file) {
            this.file = file.place();
            this.budget = new ValueBudget(file.text());
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            FilePosition place = file.at(line());
            if (++depth > 2) {
                throw place.wrong("<" + name
                        + "> is within a row. Flat XML has one element for each row, with its columns as attributes");
            }
            if (depth == 1) {
                if (!name.equalsIgnoreCase("dataset")) {
                    throw place.wrong("the root element is <" + name + ">, and must be <dataset>");
                }
                return;
            }
            budget.spend(1 + attributes.getLength(), place);
            List<WrittenTable.Cell> cells = IntStream.range(0, attributes.getLength())
                    .mapToObj(at -> new WrittenTable.Cell(
                            attributes.getQName(at), valueOf(attributes.getValue(at)), place.line()))
                    .toList();
            tables.computeIfAbsent(name, absent -> new WrittenTable(name, place, new ArrayList<>()))
                    .rows()
                    .add(new WrittenTable.Row(place, cells));
        }

        @Override
        public void characters(char[] text, int start, int length) {
            if (!new String(text, start, length).isBlank()) {
                throw file.at(line()).wrong("there is text outside an attribute");
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            depth--;
        }

        private static @Nullable String valueOf(String text) {
            if (text.equals(NULL)) {
                return null;
            }
            return LIKE_NULL.matcher(text).matches() ? text.substring(1) : text;
        }
    }
}
