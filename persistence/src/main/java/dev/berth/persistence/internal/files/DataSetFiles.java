package dev.berth.persistence.internal.files;

import dev.berth.persistence.internal.libraries.PrivateLibraries;
import java.util.List;
import java.util.stream.Stream;

/** Finds and reads the data sets that a test names. */
public final class DataSetFiles {
    public static final String FOLDER = "datasets";
    public static final String FORMATS = "A data set's name ends in .yml, .yaml, .json, .xml or .csv";

    /** DbUnit's list of the CSV files in a folder. */
    private static final String LIST = "table-ordering.txt";

    private DataSetFiles() {}

    public static List<WrittenTable> read(String[] names, ClassLoader loader) {
        return Stream.of(names)
                .flatMap(name -> expand(name, loader).stream())
                .flatMap(name -> read(TextFile.read(FOLDER, name, loader)).stream())
                .toList();
    }

    public static List<WrittenTable> read(TextFile file) {
        Format format = switch (TextFile.extensionOf(file.path())) {
            case "yml", "yaml", "json" ->
                PrivateLibraries.create("dev.berth.persistence.internal.linked.YamlFormat", Format.class);
            case "csv", "tsv" ->
                PrivateLibraries.create("dev.berth.persistence.internal.linked.CsvFormat", Format.class);
            case "xml" -> new FlatXmlFormat();
            default -> throw file.place().wrong(FORMATS);
        };
        return format.read(file);
    }

    /** Returns the names that one stands for. */
    public static List<String> expand(String name, ClassLoader loader) {
        if (!name.endsWith(LIST) || TextFile.locate(FOLDER, name, loader).isEmpty()) {
            return List.of(name);
        }
        TextFile list = TextFile.read(FOLDER, name, loader);
        return list.text()
                .lines()
                .filter(line -> !line.isBlank())
                .map(table -> "/" + list.path().replace(LIST, table.strip() + ".csv"))
                .toList();
    }
}
