package dev.berth.persistence.internal.files;

import java.util.List;

/** Reads one kind of data set. */
public interface Format {
    /** Stands for NULL where a format has no word of its own. */
    String NULL = "[null]";

    List<WrittenTable> read(TextFile file);
}
