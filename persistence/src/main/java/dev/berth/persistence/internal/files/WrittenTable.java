package dev.berth.persistence.internal.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of a table as a file has them, before any value is given a type. */
public record WrittenTable(String name, FilePosition place, List<Row> rows) {
    /** One row, which need not have the columns of its neighbours. */
    public record Row(FilePosition place, List<Cell> cells) {}

    /** One value, whose text is null for SQL's NULL. */
    public record Cell(String column, @Nullable String text, long line) {}
}
