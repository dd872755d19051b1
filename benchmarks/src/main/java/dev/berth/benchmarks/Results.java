package dev.berth.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What has been measured: a table of comparisons, and single figures below it. */
final class Results {
    private final List<String> rows = new ArrayList<>(
            List.of("| Case | Arquillian | Berth | Ratio | Peak MB | Berth's phases |", "|---|---|---|---|---|---|"));
    private final List<String> figures = new ArrayList<>();

    void compare(String title, Subject peer, Subject own) {
        Measurement theirs = peer.median();
        Measurement ours = own.median();
        rows.add(String.format(
                Locale.ROOT,
                "| %s | %.1f s | %.1f s | %.1fx | %d against %d | %s |",
                title,
                theirs.seconds(),
                ours.seconds(),
                theirs.seconds() / ours.seconds(),
                ours.megabytes(),
                theirs.megabytes(),
                ours.phases()));
    }

    void add(String figure) {
        figures.add(figure);
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                Stream.concat(rows.stream(), figures.stream().map("\n"::concat)).toList());
    }
}
