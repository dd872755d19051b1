package dev.berth.watch.internal.run;

import dev.berth.spi.internal.shared.TextDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The results of one run, as the user reads them. */
public final class Report {
    private static final int SOURCE_LINES = 6;

    private final Path folder;
    private final List<Path> sourceRoots;
    private final List<Failure> failures = new ArrayList<>();
    private int passed;
    private int skipped;

    /** Shows paths from the given folder. */
    public Report(Path folder, List<Path> sourceRoots) {
        this.folder = folder;
        this.sourceRoots = sourceRoots;
    }

    void addPassed() {
        passed++;
    }

    void addSkipped() {
        skipped++;
    }

    void add(Failure failure) {
        failures.add(failure);
    }

    public boolean isEmpty() {
        return passed + skipped == 0 && failures.isEmpty();
    }

    /** Each failure with its exception, and the lines of the project that led to it. */
    public List<String> failures() {
        List<String> lines = new ArrayList<>();
        for (Failure failure : failures) {
            lines.addAll(List.of("", "FAILED " + failure.name()));
            failure.exception().lines().forEach(line -> lines.add("  " + line));
            failure.frames().stream()
                    .distinct()
                    .flatMap(frame -> sourceOf(frame).stream())
                    .limit(SOURCE_LINES)
                    .forEach(lines::addAll);
        }
        return lines;
    }

    public String summary(Duration time) {
        return "Berth: " + passed + " passed, "
                + failures.stream().mapToInt(Failure::tests).sum() + " failed"
                + (skipped == 0 ? "" : ", " + skipped + " skipped") + " in "
                + (time.toSeconds() < 10 ? time.toMillis() + " ms" : time.toSeconds() + " s");
    }

    /** Terminals and IDEs make a link of a path with a line number. */
    private Optional<List<String>> sourceOf(StackTraceElement frame) {
        String name = frame.getClassName();
        String path = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/') + frame.getFileName();
        if (frame.getLineNumber() < 1 || !path.matches("[\\p{L}\\d_$/]+\\.\\w+")) {
            return Optional.empty();
        }
        return sourceRoots.stream()
                .map(root -> root.resolve(path))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> List.of(
                        "  at " + (file.startsWith(folder) ? folder.relativize(file) : file) + ":"
                                + frame.getLineNumber(),
                        "      " + lineOf(file, frame.getLineNumber())));
    }

    private static String lineOf(Path file, int number) {
        try {
            return TextDecoder.decode(Files.readAllBytes(file))
                    .lines()
                    .skip(number - 1L)
                    .findFirst()
                    .orElse("")
                    .strip();
        } catch (IOException removed) {
            return "";
        }
    }
}
