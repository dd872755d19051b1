package dev.berth.junit.internal.archive;

import java.lang.annotation.Repeatable;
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
        // Before JUnit 5.11 it cannot be repeated.
        Stream<CsvFileSource> sources = CsvFileSource.class.isAnnotationPresent(Repeatable.class)
                ? AnnotationSupport.findRepeatableAnnotations(element, CsvFileSource.class).stream()
                : AnnotationSupport.findAnnotation(element, CsvFileSource.class).stream();
        return sources.flatMap(source -> Stream.of(source.resources())).toList();
    }
}
