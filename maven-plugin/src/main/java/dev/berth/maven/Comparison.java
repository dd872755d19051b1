package dev.berth.maven;

import static java.util.stream.Collectors.joining;

import dev.berth.core.internal.shared.matrix.Matrix;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the results of several builds side by side. */
final class Comparison {
    private static final Matrix.Cell NOT_RUN = new Matrix.Cell(Matrix.Verdict.NOT_RUN, "");
    private static final int NARROWEST_COLUMN = 7;

    private Comparison() {}

    /** Rows that differ come first, then those that fail everywhere. */
    static Matrix of(Map<String, Map<String, Matrix.Cell>> byProfile) {
        List<Matrix.Row> rows = byProfile.values().stream()
                .flatMap(results -> results.keySet().stream())
                .distinct()
                .map(test -> new Matrix.Row(
                        test,
                        byProfile.values().stream()
                                .map(results -> results.getOrDefault(test, NOT_RUN))
                                .toList()))
                .sorted(Comparator.comparing((Matrix.Row row) -> !row.differs())
                        .thenComparing(row -> !row.hasFailure())
                        .thenComparing(Matrix.Row::name))
                .toList();
        return new Matrix(
                "Tests by container",
                "Test",
                byProfile.keySet().stream()
                        .map(profile -> new Matrix.Column(profile, ""))
                        .toList(),
                rows);
    }

    static List<String> forTerminal(Matrix matrix) {
        List<String> headings =
                matrix.columns().stream().map(Matrix.Column::name).toList();
        return Stream.concat(
                        Stream.of(line(headings, headings, matrix.subject())),
                        matrix.rows().stream()
                                .map(row -> line(
                                        headings,
                                        row.cells().stream()
                                                .map(Matrix.Cell::text)
                                                .toList(),
                                        row.name())))
                .toList();
    }

    private static String line(List<String> headings, List<String> cells, String name) {
        return IntStream.range(0, cells.size())
                .mapToObj(index -> cells.get(index)
                        + " "
                                .repeat(Math.max(
                                                NARROWEST_COLUMN,
                                                headings.get(index).length())
                                        - cells.get(index).length()))
                .collect(joining("  ", "", "  " + name));
    }
}
