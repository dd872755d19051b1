package dev.berth.persistence.internal.linked;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import dev.berth.persistence.internal.files.FilePosition;
import dev.berth.persistence.internal.files.Format;
import dev.berth.persistence.internal.files.TextFile;
import dev.berth.persistence.internal.files.ValueBudget;
import dev.berth.persistence.internal.files.WrittenTable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One table, which the file is named after, with its columns in the first row. */
public final class CsvFormat implements Format, FieldModifier {
    /** No text file holds this character. */
    private static final String NO_VALUE = "\0";

    private static final Pattern EXCELS_HINT = Pattern.compile("\"?sep=(.)\"?(?=\n)");

    @Override
    public List<WrittenTable> read(TextFile file) {
        Matcher hint = EXCELS_HINT.matcher(file.text());
        boolean hasHint = hint.lookingAt();
        if (hasHint && hint.group(1).equals("\"")) {
            throw file.place().at(1).wrong("sep= names the quote, which cannot separate values");
        }
        ValueBudget budget = new ValueBudget(file.text());
        String text = hasHint ? file.text().substring(hint.end()) : file.text();
        List<WrittenTable.Row> rows = new ArrayList<>();
        List<String> header = List.of();
        FilePosition place = file.place();
        // An open quote swallows the last record, which is how it shows.
        String end = UUID.randomUUID().toString();
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(hasHint ? hint.group(1).charAt(0) : separatorOf(text))
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .build(CsvRecordHandler.of(handler -> handler.fieldModifier(this)), text + "\n" + end)) {
                place = place.at(record.getStartingLineNumber());
                if (record.getField(0).equals(end)) {
                    return List.of(new WrittenTable(TextFile.baseNameOf(file.path()), file.place(), rows));
                }
                if (record.getField(record.getFieldCount() - 1).endsWith(end)) {
                    break;
                }
                if (isEmpty(record, header)) {
                    continue;
                }
                if (header.isEmpty()) {
                    header = record.getFields();
                } else {
                    budget.spend(header.size(), place);
                    rows.add(row(header, record.getFields(), place));
                }
            }
        } catch (CsvParseException e) {
            throw place.wrong("the row after this line cannot be read: "
                    + requireNonNullElse(e.getCause(), e).getMessage());
        }
        throw place.wrong("a quote in this row does not end");
    }

    /** Quotes alone are how some programs save an empty row, but in a table of one column they are a value. */
    private static boolean isEmpty(CsvRecord record, List<String> header) {
        return record.getFields().stream().allMatch(field -> field.equals(NO_VALUE) || field.isEmpty())
                && !(header.size() == 1 && record.getField(0).isEmpty());
    }

    @Override
    public String modify(long line, int index, boolean isQuoted, String field) {
        if (isQuoted) {
            return field;
        }
        String text = field.strip();
        return text.isEmpty() ? NO_VALUE : text.equals("null") || text.equals(NULL) ? NO_VALUE + NULL : text;
    }

    private static char separatorOf(String text) {
        String header = text.lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("")
                .replaceAll("\"[^\"]*\"", "");
        return (char) header.chars()
                .filter(character -> ",;\t|".indexOf(character) >= 0)
                .findFirst()
                .orElse(',');
    }

    private static WrittenTable.Row row(List<String> header, List<String> fields, FilePosition place) {
        List<WrittenTable.Cell> cells = new ArrayList<>();
        for (int at = 0; at < Math.max(header.size(), fields.size()); at++) {
            String column =
                    at < header.size() ? header.get(at).replace(NO_VALUE, "").strip() : "";
            String field = at < fields.size() ? fields.get(at) : NO_VALUE;
            if (!column.isEmpty()) {
                cells.add(new WrittenTable.Cell(column, field.startsWith(NO_VALUE) ? null : field, place.line()));
            } else if (!field.isEmpty() && !field.equals(NO_VALUE)) {
                throw place.wrong("the first row names no column for the value '" + field
                        + "'. The file must begin with its header, and a value that holds the separator needs quotes");
            }
        }
        return new WrittenTable.Row(place, cells);
    }
}
