package dev.berth.core.internal.shared.matrix;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A {@link Matrix} as a page that needs no other file and no script. */
final class MatrixPage {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <style>
            :root { color-scheme: light dark; }
            body { font: 14px/1.4 system-ui, sans-serif; margin: 1.5rem; }
            table { border-collapse: collapse; }
            th, td { padding: .3rem .6rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
            thead th { position: sticky; top: 0; background: Canvas; box-shadow: 0 2px #8888; }
            tbody th, small { font-weight: normal; }
            small { display: block; opacity: .75; }
            summary { cursor: pointer; font-weight: bold; }
            pre { white-space: pre-wrap; overflow-wrap: anywhere; max-width: 40rem; margin: .3rem 0; }
            .passed { background: #2a52; }
            .failed, .not_run { background: #e335; }
            .skipped { background: #db24; }
            .not_applicable { opacity: .75; }
            </style>
            <h1>%1$s</h1>
            <p>%2$s</p>
            <table>
            <thead><tr><th scope="col">%3$s</th>%4$s</tr></thead>
            <tbody>
            %5$s</tbody>
            </table>
            </html>
            """;

    private MatrixPage() {}

    static String of(Matrix matrix) {
        String headings = matrix.columns().stream()
                .map(column -> "<th scope=\"col\">" + escape(column.name()) + "<small>" + escape(column.detail())
                        + "</small></th>")
                .collect(joining());
        String rows = matrix.rows().stream()
                .map(row -> "<tr><th scope=\"row\">" + escape(row.name()) + "</th>"
                        + row.cells().stream().map(MatrixPage::cell).collect(joining()) + "</tr>\n")
                .collect(joining());
        return PAGE.formatted(escape(matrix.title()), summary(matrix), escape(matrix.subject()), headings, rows);
    }

    private static String summary(Matrix matrix) {
        Map<Matrix.Verdict, Long> counts = matrix.rows().stream()
                .flatMap(row -> row.cells().stream())
                .collect(Collectors.groupingBy(Matrix.Cell::verdict, TreeMap::new, Collectors.counting()));
        counts.putIfAbsent(Matrix.Verdict.FAILED, 0L);
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " "
                        + count.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(joining(", ", "", "."));
    }

    private static String cell(Matrix.Cell cell) {
        String word = escape(new Matrix.Cell(cell.verdict(), "").text());
        String content = cell.verdict() == Matrix.Verdict.FAILED && !cell.note().isEmpty()
                ? "<details><summary>" + word + "</summary><pre>" + escape(cell.note()) + "</pre></details>"
                : word + "<small>" + escape(cell.note()) + "</small>";
        return "<td class=\"" + cell.verdict().name().toLowerCase(Locale.ROOT) + "\">" + content + "</td>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
