package dev.berth.persistence.internal.database;

import dev.berth.persistence.internal.files.DataSetText;
import dev.berth.persistence.internal.files.FilePosition;
import dev.berth.persistence.internal.files.WrittenTable;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Reads tables into the text of a data set. */
public final class Export {
    private Export() {}

    public static String of(String path, Collection<Table> tables) throws SQLException {
        return DataSetText.of(path, read(path, tables));
    }

    static List<WrittenTable> read(String path, Collection<Table> tables) throws SQLException {
        List<WrittenTable> written = new ArrayList<>();
        for (Table table : tables) {
            List<WrittenTable.Row> rows =
                    table
                            .rows(
                                    table.columns().stream()
                                            .filter(column -> !column.isComputed())
                                            .toList(),
                                    List.of())
                            .stream()
                            .map(row -> new WrittenTable.Row(
                                    row.place(),
                                    row.values().entrySet().stream()
                                            .map(cell -> new WrittenTable.Cell(
                                                    cell.getKey().name(), Values.format(cell.getValue()), 0))
                                            .toList()))
                            .toList();
            written.add(new WrittenTable(table.toString(), new FilePosition(path, 0), rows));
        }
        return written;
    }
}
