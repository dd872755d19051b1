package dev.berth.persistence.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.persistence.ExportDataSet;
import dev.berth.persistence.internal.database.Database;
import dev.berth.persistence.internal.database.Export;
import dev.berth.persistence.internal.database.Table;
import dev.berth.persistence.internal.files.Place;
import dev.berth.persistence.internal.files.TextFile;
import dev.berth.runtime.internal.Client;
import dev.berth.runtime.internal.jupiter.ClassSession;
import dev.berth.runtime.internal.output.Transcript;
import dev.berth.runtime.internal.wire.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Brings an export from the test's database to the client's disk. */
final class ExportedFile {
    private static final String KEY = "persistence.export";

    private ExportedFile() {}

    static void read(ExportDataSet export, Database database, List<Table> byDefault, ExtensionContext test)
            throws SQLException {
        String path = pathOf(export, test);
        List<String> chosen =
                export.tables().length == 0 && TextFile.extensionOf(path).equals("csv")
                        ? List.of(TextFile.baseNameOf(path))
                        : List.of(export.tables());
        List<Table> tables = chosen.isEmpty()
                ? byDefault
                : chosen.stream()
                        .map(name -> database.table(name, new Place("@ExportDataSet", 0)))
                        .distinct()
                        .toList();
        String text = Export.of(path, tables);
        if (ClassSession.of(test).isPresent()) {
            Transcript.current().orElseThrow().add(new Note.Handed(KEY, text));
        } else {
            test.getStore(Client.NAMESPACE).put(KEY, text);
        }
    }

    /** The path is the client's own reading of the annotation, so that a server cannot choose it. */
    static void write(ExtensionContext test) throws IOException {
        String text = test.getStore(Client.NAMESPACE).get(KEY, String.class);
        Optional<ExportDataSet> export = Annotations.of(test).find(ExportDataSet.class);
        if (text != null && export.isPresent()) {
            Path file = Path.of(pathOf(export.get(), test)).toAbsolutePath();
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.writeString(file, text);
            test.publishReportEntry("exported", file.toString());
        }
    }

    private static String pathOf(ExportDataSet export, ExtensionContext test) {
        Matcher invocation = Pattern.compile("#(\\d+)]$").matcher(test.getUniqueId());
        return export.value().isEmpty()
                ? "target/berth/datasets/" + test.getRequiredTestClass().getName() + "."
                        + test.getRequiredTestMethod().getName() + (invocation.find() ? "." + invocation.group(1) : "")
                        + ".yml"
                : export.value();
    }
}
