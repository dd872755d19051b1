package dev.berth.junit.internal.archive;

import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds the resources that {@code @CsvFileSource} reads, which it reads in the container too. */
final class CsvFiles {

    private static final boolean PARAMS_PRESENT = ReflectionSupport.tryToLoadClass(
                    "org.junit.jupiter.params.ParameterizedTest")
            .toOptional()
            .isPresent();

    private CsvFiles() {}

    static List<String> namedBy(AnnotatedElement element) {
        if (!PARAMS_PRESENT) {
            return List.of();
        }
        return AnnotationSupport.findRepeatableAnnotations(element, CsvFileSource.class).stream()
                .flatMap(source -> Stream.of(source.resources()))
                .toList();
    }
}
