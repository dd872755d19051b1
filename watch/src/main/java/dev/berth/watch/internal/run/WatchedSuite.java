package dev.berth.watch.internal.run;

import dev.berth.watch.internal.classes.ClassFacts;
import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.fork.Message;
import dev.berth.watch.internal.select.ArchiveContents;
import dev.berth.watch.internal.select.Impact;
import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.apache.maven.surefire.api.testset.TestListResolver;
import org.jspecify.annotations.Nullable;

/** Runs the classes of one suite, and remembers of each what it has deployed and whether it has failed. */
public final class WatchedSuite implements AutoCloseable {
    /** Which classes a run is for. */
    public enum Scope {
        ALL,
        FAILED,
        AFFECTED
    }

    private final TestSuite suite;
    private final int number;
    private final Path folder;
    private final PrintStream console;
    private final BooleanSupplier isCancelled;
    private final Map<String, ArchiveContents> lastRuns = new HashMap<>();
    private final Set<String> failed = new TreeSet<>();
    private @Nullable Run unsettled;
    private @Nullable TestJvm standby;
    private boolean mayStartEarly;

    /** Watches the suite that has the given number among those of a module. */
    public WatchedSuite(ProjectModule module, int number, PrintStream console, BooleanSupplier isCancelled) {
        this.suite = module.suites().get(number);
        this.number = number;
        this.folder = module.buildFolder().resolve("berth/watch");
        this.console = console;
        this.isCancelled = isCancelled;
    }

    public TestSuite suite() {
        return suite;
    }

    public Set<String> failed() {
        return Collections.unmodifiableSet(failed);
    }

    /** Takes note of some changes, and returns the classes to run, with earlier failures first. */
    public List<String> select(Scope scope, Outputs outputs, List<Change> changes) {
        TestListResolver patterns = new TestListResolver(suite.filter().patterns());
        List<String> all = outputs.classesIn(suite.testClasses()).values().stream()
                .map(ClassFacts::name)
                .filter(name -> patterns.shouldRun(name + ".class", null))
                .map(name -> name.replace('/', '.'))
                .sorted(Comparator.<String, Boolean>comparing(name -> !failed.contains(name))
                        .thenComparing(name -> name))
                .toList();
        failed.retainAll(all);
        lastRuns.keySet().retainAll(all);
        Impact impact = new Impact(suite, outputs, changes);
        boolean mayHaveStarted = mayStartEarly;
        mayStartEarly = impact.allowsEarlyStart();
        if (impact.outdatesStandby() || (mayHaveStarted && !mayStartEarly)) {
            dismissStandby();
        }
        impact.affectedAmong(all, lastRuns).forEach(lastRuns::remove);
        return all.stream()
                .filter(name -> scope == Scope.ALL
                        || !lastRuns.containsKey(name)
                        || (scope == Scope.FAILED && failed.contains(name)))
                .toList();
    }

    /** Returns as soon as the results are in. {@link #settle} does the rest. */
    public void run(List<String> classes, Report report) throws IOException, InterruptedException {
        for (List<String> batch :
                suite.isolatesClasses() ? classes.stream().map(List::of).toList() : List.of(classes)) {
            settle();
            TestJvm jvm = standby != null && standby.isAlive() ? standby : new TestJvm(suite, number, folder, console);
            standby = null;
            batch.forEach(lastRuns::remove);
            Run run = new Run(jvm, batch, report);
            unsettled = run;
            run.awaitResults(isCancelled);
            batch.forEach(failed::remove);
            failed.addAll(run.failed());
        }
    }

    /** Waits for the end of the last run's JVM, which frees its containers. */
    public void settle() throws InterruptedException {
        if (unsettled != null) {
            lastRuns.putAll(unsettled.awaitEnd(console));
            unsettled = null;
        }
    }

    /** Starts the JVM for the next run. */
    public void standBy() throws IOException {
        if (standby == null || !standby.isAlive()) {
            boolean deploys = lastRuns.values().stream().anyMatch(archives -> !archives.isEmpty());
            standby = new TestJvm(suite, number, folder, console);
            standby.send(Message.of(Message.Kind.REHEARSE));
            if (deploys && mayStartEarly) {
                standby.send(Message.of(Message.Kind.REHEARSE_IN_CONTAINER));
            }
        }
    }

    public void dismissStandby() {
        Optional.ofNullable(standby).ifPresent(TestJvm::close);
        standby = null;
    }

    @Override
    public void close() {
        dismissStandby();
        Optional.ofNullable(unsettled).ifPresent(Run::close);
    }
}
