package dev.berth.checks;

import dev.berth.core.internal.shared.matrix.Matrix;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of rule by adapter by server, from the results that the conformance runs have written. */
final class Compatibility {
    private static final Pattern RULE = Pattern.compile("(?m)^(\\d+)\\. \\*\\*(.+?)\\.\\*\\*");

    private record Run(Matrix.Column column, List<String[]> tests) {}

    private Compatibility() {}

    static Matrix matrix() {
        List<Run> runs = Checkout.list("conformance-tests/runs", "*").stream()
                .map(run -> run.resolve("target/berth-conformance"))
                .filter(Files::isDirectory)
                .flatMap(folder -> Checkout.list(folder.toString(), "*.tsv").stream())
                .filter(Checkout::isOfThisBuild)
                .map(Compatibility::read)
                .sorted(Comparator.comparing(run -> run.column().toString()))
                .toList();
        List<Matrix.Row> rows = RULE.matcher(Checkout.read(Path.of("docs/adapter-contract.md")))
                .results()
                .map(rule -> new Matrix.Row(
                        rule.group(1) + ". " + rule.group(2).replace("`", ""),
                        runs.stream()
                                .map(run -> cell(run, Integer.parseInt(rule.group(1))))
                                .toList()))
                .toList();
        return new Matrix(
                "Berth's conformance", "Rule", runs.stream().map(Run::column).toList(), rows);
    }

    private static Run read(Path file) {
        List<String[]> lines =
                Checkout.read(file).lines().map(line -> line.split("\t", -1)).toList();
        return new Run(new Matrix.Column(lines.get(0)[0], lines.get(0)[1]), lines.subList(1, lines.size()));
    }

    /** A rule has passed if all of its tests that apply have. */
    private static Matrix.Cell cell(Run run, int rule) {
        List<Matrix.Cell> cells = run.tests().stream()
                .filter(test -> test[0].startsWith("rule%02d".formatted(rule)))
                .map(test -> new Matrix.Cell(Matrix.Verdict.valueOf(test[1]), test[2]))
                .toList();
        return Stream.of(Matrix.Verdict.FAILED, Matrix.Verdict.PASSED, Matrix.Verdict.NOT_APPLICABLE)
                .flatMap(verdict -> cells.stream().filter(cell -> cell.verdict() == verdict))
                .findFirst()
                .orElse(new Matrix.Cell(Matrix.Verdict.NOT_RUN, ""));
    }
}
