package dev.berth.watch.internal.shared;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.files.Snapshot;
import dev.berth.watch.internal.run.Report;
import dev.berth.watch.internal.run.WatchedSuite;
import dev.berth.watch.internal.run.WatchedSuite.Scope;
import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.SourceSet;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The suites of one description of the project, and how the files were when they were last selected from. */
final class WatchedTests implements AutoCloseable {
    private static final int NAMES_SHOWN = 5;

    private final List<ProjectModule> modules;
    private final Outputs outputs;
    private final PrintStream console;
    private final List<WatchedSuite> suites = new ArrayList<>();
    private Snapshot testedOutputs;
    private Snapshot testedInputs;
    private @Nullable WatchedSuite latest;
    private Optional<WatchedSuite> likelyNext = Optional.empty();

    WatchedTests(List<ProjectModule> modules, Snapshot inputs, PrintStream console, BooleanSupplier isCancelled) {
        this.modules = modules;
        this.outputs = new Outputs(modules.stream()
                .flatMap(module -> module.sourceSets().stream())
                .map(SourceSet::output)
                .toList());
        this.console = console;
        this.testedOutputs = outputs.snapshot();
        this.testedInputs = inputs;
        for (ProjectModule module : modules) {
            for (int number = 0; number < module.suites().size(); number++) {
                suites.add(new WatchedSuite(module, number, console, isCancelled));
            }
        }
    }

    List<ProjectModule> modules() {
        return modules;
    }

    Outputs outputs() {
        return outputs;
    }

    /**
     * Runs the tests of a scope, and prints their results.
     *
     * @param isLeftInPlace tells the inputs that tests can find only where they lie
     * @param begun when the user's wait began, by {@link System#nanoTime}
     */
    void run(Scope scope, Snapshot inputs, Predicate<Change> isLeftInPlace, Path folder, long begun)
            throws IOException, InterruptedException {
        List<Change> changes = Stream.concat(
                        outputs.snapshot().changesSince(testedOutputs).stream(),
                        inputs.changesSince(testedInputs).stream().filter(isLeftInPlace))
                .toList();
        Map<WatchedSuite, List<String>> selected = new LinkedHashMap<>();
        suites.forEach(suite -> selected.put(suite, suite.select(scope, outputs, seenBy(suite.suite(), changes))));
        testedOutputs = outputs.snapshot();
        testedInputs = inputs;
        Report report = new Report(
                folder,
                modules.stream()
                        .flatMap(module -> module.sourceSets().stream())
                        .flatMap(set -> set.roots().stream())
                        .toList());
        for (WatchedSuite suite : suites) {
            List<String> classes = requireNonNull(selected.get(suite));
            if (!classes.isEmpty()) {
                switchTo(suite);
                suite.run(classes, report);
            }
        }
        likelyNext = suites.stream()
                .filter(suite -> !requireNonNull(selected.get(suite)).isEmpty())
                .findFirst()
                .or(() -> likelyNext);
        print(report, scope, selected, Duration.ofNanos(System.nanoTime() - begun));
    }

    private List<Change> seenBy(TestSuite suite, List<Change> changes) {
        List<Path> folders = new ArrayList<>(outputs.among(suite.classPath()));
        // A test can name any module's file by a relative path.
        modules.forEach(module -> module.inputFolders().forEach(folders::add));
        return changes.stream().filter(change -> change.isInAny(folders)).toList();
    }

    /** Only one suite has a JVM at a time, as in a build. */
    private void switchTo(WatchedSuite suite) throws InterruptedException {
        if (latest != null && !latest.equals(suite)) {
            latest.settle();
            latest.dismissStandby();
        }
        latest = suite;
    }

    private void print(Report report, Scope scope, Map<WatchedSuite, List<String>> ran, Duration time) {
        List<String> lines = new ArrayList<>(report.failures());
        List<String> stillFailing = new ArrayList<>();
        ran.forEach((suite, classes) -> suite.failed().stream()
                .filter(name -> !classes.contains(name))
                .forEach(name -> stillFailing.add(name.substring(name.lastIndexOf('.') + 1))));
        lines.add("");
        if (!stillFailing.isEmpty()) {
            lines.add("Failed earlier, and not affected by this change: "
                    + stillFailing.stream().limit(NAMES_SHOWN).collect(joining(", "))
                    + (stillFailing.size() > NAMES_SHOWN
                            ? " and " + (stillFailing.size() - NAMES_SHOWN) + " more"
                            : ""));
        }
        lines.add(
                !report.isEmpty()
                        ? report.summary(time)
                        : switch (scope) {
                            case ALL -> "Berth: no test was found";
                            case FAILED -> "Berth: no test has failed";
                            case AFFECTED -> "Berth: no test is affected";
                        });
        console.println(String.join(System.lineSeparator(), lines));
    }

    /** Ends the last run's JVM, and starts the next one. */
    void standBy() throws IOException, InterruptedException {
        if (likelyNext.isPresent()) {
            switchTo(likelyNext.get());
            likelyNext.get().settle();
            likelyNext.get().standBy();
        }
    }

    /** A JVM that starts ahead must not read the output folders while they are rewritten. */
    void dismissStandby() {
        suites.forEach(WatchedSuite::dismissStandby);
    }

    @Override
    public void close() {
        suites.forEach(WatchedSuite::close);
    }
}
