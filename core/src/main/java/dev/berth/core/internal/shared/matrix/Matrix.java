package dev.berth.core.internal.shared.matrix;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/**
 * What became of each of some tests in each of some containers.
 *
 * @param subject what the rows are, as the heading of their column
 */
public record Matrix(String title, String subject, List<Column> columns, List<Row> rows) {
    /** A container. */
    public record Column(String name, String detail) {}

    /** A test or rule, with one cell for each column. */
    public record Row(String name, List<Cell> cells) {
        public boolean differs() {
            return cells.stream().map(Cell::verdict).distinct().count() > 1;
        }

        public boolean hasFailure() {
            return cells.stream().anyMatch(cell -> cell.verdict() == Verdict.FAILED);
        }
    }

    /**
     * One result.
     *
     * @param note why it failed or does not apply, if that is known
     */
    public record Cell(Verdict verdict, String note) {
        public String text() {
            return note.isEmpty() || verdict == Verdict.FAILED ? verdict.word : verdict.word + ": " + note;
        }
    }

    /** How a test ended. */
    public enum Verdict {
        PASSED("passed"),
        FAILED("FAILED"),
        SKIPPED("skipped"),
        NOT_APPLICABLE("n/a"),
        NOT_RUN("not run");

        private final String word;

        Verdict(String word) {
            this.word = word;
        }
    }

    public String toMarkdown() {
        Stream<String> headings = columns.stream()
                .map(column -> markdown(column.name())
                        + (column.detail().isEmpty() ? "" : "<br>" + markdown(column.detail())));
        return line(subject, headings) + "|---".repeat(columns.size() + 1) + "|\n"
                + rows.stream()
                        .map(row ->
                                line(markdown(row.name()), row.cells().stream().map(cell -> markdown(cell.text()))))
                        .collect(joining());
    }

    private static String line(String first, Stream<String> others) {
        return Stream.concat(Stream.of(first), others).collect(joining(" | ", "| ", " |\n"));
    }

    private static String markdown(String text) {
        return text.replaceAll("[\\\\`*_|<\\[&]", "\\\\$0").replaceAll("\\s+", " ");
    }

    public String toHtml() {
        return MatrixPage.of(this);
    }
}
