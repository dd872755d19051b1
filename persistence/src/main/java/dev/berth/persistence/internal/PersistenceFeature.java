package dev.berth.persistence.internal;

import dev.berth.persistence.UsingDataSet;
import dev.berth.persistence.internal.container.DeclaredUnit;
import dev.berth.persistence.internal.files.DataSetFiles;
import dev.berth.persistence.internal.files.Script;
import dev.berth.persistence.internal.files.TextFile;
import dev.berth.runtime.internal.shared.ServerFeature;
import dev.berth.spi.internal.shared.TextDecoder;
import jakarta.annotation.Resource;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tells the client what a test with persistence annotations needs in the server. */
public final class PersistenceFeature implements ServerFeature {
    static final String NAME = "persistence";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> landmarks() {
        return List.of(UsingDataSet.class.getName(), TextDecoder.class.getName(), "org.dbunit.DatabaseUnitException");
    }

    @Override
    public List<String> resourcesNamedBy(AnnotatedElement element, ClassLoader loader) {
        Annotations own = new Annotations(List.of(element));
        Stream<Optional<String>> dataSets = Stream.of(own.seeds(), own.expected())
                .flatMap(Stream::of)
                .flatMap(name -> Stream.concat(Stream.of(name), DataSetFiles.expand(name, loader).stream()))
                .map(name -> TextFile.locate(DataSetFiles.FOLDER, name, loader));
        Stream<Optional<String>> scripts = Stream.of(own.schema(), own.before(), own.after())
                .flatMap(Stream::of)
                .map(name -> TextFile.locate(Script.FOLDER, name, loader));
        // A missing file fails the test that names it, and no other.
        return Stream.concat(dataSets, scripts).flatMap(Optional::stream).toList();
    }

    @Override
    public List<String> references(Function<String, List<Resource>> archive) {
        Map<String, String> byUnit = new TreeMap<>();
        List<byte[]> elsewhere = new ArrayList<>();
        for (Resource file : archive.apply(DeclaredUnit.FILE)) {
            if (file.isInScope()) {
                DeclaredUnit.in(file.content()).forEach(unit -> byUnit.putIfAbsent(unit.name(), unit.references()));
            } else {
                elsewhere.add(file.content());
            }
        }
        return Stream.concat(byUnit.values().stream(), DeclaredUnit.carrying(elsewhere).stream())
                .toList();
    }

    @Override
    public Map<String, String> receive(String text, Test test) {
        return ExportedFile.receive(text, test);
    }
}
