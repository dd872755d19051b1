package dev.berth.watch.internal.shared;

import static java.util.Objects.requireNonNull;

import dev.berth.core.internal.shared.WarmServers;
import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.compile.QuickBuild;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.files.Snapshot;
import dev.berth.watch.internal.run.WatchedSuite.Scope;
import dev.berth.watch.internal.shared.model.ProjectModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a project's tests, and then builds each change and runs the tests that it affects, until the user quits. */
public final class Watcher {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(40);
    /** Looking at the files takes no more than this part of one core. */
    private static final int PAUSE_FOR_EACH_LOOK = 20;

    private final BuildTool tool;
    private final Keys keys;
    private final PrintStream console;
    private final Set<ProjectModule> everWatched = new HashSet<>();
    private Snapshot inputs;
    private @Nullable WatchedTests tests;
    private @Nullable QuickBuild quickBuild;
    /** Whether only the build tool can bring the classes up to date. */
    private boolean needsBuildTool = true;
    /** Whether the description of the project may have changed. */
    private boolean isOutdated;

    public Watcher(BuildTool tool, InputStream keys, PrintStream console) {
        this.tool = tool;
        this.keys = new Keys(keys);
        this.console = console;
        this.inputs = Snapshot.of(tool.knownInputs());
    }

    /** Returns when the user has quit, or this thread is interrupted, and the servers have stopped. */
    public void watch() throws IOException {
        console.println("Berth: watching for changes. " + Keys.HELP);
        try {
            cycle(Scope.ALL);
            Optional.ofNullable(quickBuild).ifPresent(QuickBuild::warmUp);
            while (true) {
                // The compiler leaves much garbage, and an idle JVM would grow its heap rather than collect it.
                System.gc();
                cycle(awaitReason());
            }
        } catch (InterruptedException quit) {
            console.println("Berth: stopping");
        } finally {
            Optional.ofNullable(tests).ifPresent(WatchedTests::close);
            everWatched.forEach(Watcher::stopServers);
        }
    }

    private static void stopServers(ProjectModule module) {
        for (int number = 0; number < module.suites().size(); number++) {
            WarmServers.stopThoseOfThisJvm(module.suites().get(number).workingFolder(), number);
        }
    }

    private Scope awaitReason() throws InterruptedException {
        Snapshot sources = inputs;
        Snapshot built =
                tests == null ? Snapshot.of(List.of()) : tests.outputs().snapshot();
        boolean hasChanged = false;
        while (!keys.hasQuit()) {
            long begun = System.nanoTime();
            Snapshot sourcesNow = sources.again();
            Snapshot builtNow = built.again();
            // Tests may write other files beside their classes.
            boolean isChanging = !sourcesNow.changesSince(sources).isEmpty()
                    || builtNow.changesSince(built).stream().anyMatch(Change::isClass);
            // An editor may save several files, or one in several steps.
            if (hasChanged && !isChanging) {
                return Scope.AFFECTED;
            }
            hasChanged |= isChanging;
            Optional<Scope> asked = keys.take();
            if (asked.isPresent()) {
                return asked.get();
            }
            sources = sourcesNow;
            built = builtNow;
            TimeUnit.NANOSECONDS.sleep(Math.max(
                    SHORTEST_PAUSE.toNanos(), hasChanged ? 0 : PAUSE_FOR_EACH_LOOK * (System.nanoTime() - begun)));
        }
        throw new InterruptedException("The user has quit");
    }

    private void cycle(Scope scope) throws InterruptedException {
        long begun = System.nanoTime();
        try {
            if (!build(scope)) {
                console.println("Berth: the build has failed, so no test ran");
                return;
            }
            WatchedTests current = requireNonNull(tests);
            current.run(scope, inputs, requireNonNull(quickBuild)::isLeftInPlace, tool.folder(), begun);
            current.standBy();
        } catch (CancellationException byAKey) {
            console.println("Berth: the run is cancelled");
        } catch (IOException | RuntimeException e) {
            // A file may be locked, or removed by a clean. The next change starts afresh.
            needsBuildTool = true;
            console.println("Berth: the run has failed: " + e);
        }
    }

    private boolean build(Scope scope) throws IOException, InterruptedException {
        Snapshot earlier = inputs;
        inputs = inputs.again();
        List<Change> changes = inputs.changesSince(earlier);
        List<Path> describing = tests == null ? List.of() : describingFiles(tests.modules());
        isOutdated |= changes.stream().anyMatch(change -> change.isInAny(describing));
        if (!changes.isEmpty()) {
            console.println("Berth: " + changes.get(0).name()
                    + (changes.size() == 1 ? " has" : " and " + (changes.size() - 1) + " more have") + " changed");
        }
        if (quickBuild != null && tests != null) {
            // A generator may read files that are not watched.
            needsBuildTool |= scope == Scope.ALL && tests.modules().stream().anyMatch(ProjectModule::generates);
            if (isOutdated || hasLostClasses(tests.outputs())) {
                tests.dismissStandby();
                quickBuild.clean();
            } else if (needsBuildTool) {
                quickBuild.handOver(changes);
            } else {
                QuickBuild.Result result = quickBuild.build(changes);
                if (result != QuickBuild.Result.NEEDS_THE_BUILD_TOOL) {
                    return result == QuickBuild.Result.BUILT;
                }
            }
        }
        return buildWithTool();
    }

    private boolean buildWithTool() throws IOException, InterruptedException {
        needsBuildTool = true;
        Optional.ofNullable(tests).ifPresent(WatchedTests::dismissStandby);
        Optional<List<ProjectModule>> modules = tool.build();
        if (modules.isPresent()) {
            adopt(modules.get());
            return true;
        }
        // The fault may be in a module that has just been added.
        inputs = inputs.withRoots(Stream.concat(inputs.roots().stream(), tool.knownInputs().stream())
                .toList());
        Optional.ofNullable(tests).ifPresent(current -> current.outputs().refresh());
        return false;
    }

    private static boolean hasLostClasses(Outputs outputs) {
        return outputs.snapshot().again().changesSince(outputs.snapshot()).stream()
                .anyMatch(change ->
                        change.isClass() && change.isRemoved() && !change.name().contains("$"));
    }

    private void adopt(List<ProjectModule> modules) throws IOException {
        inputs = inputs.withRoots(Stream.concat(
                        describingFiles(modules).stream(), modules.stream().flatMap(ProjectModule::inputFolders))
                .toList());
        if (tests == null || isOutdated || !tests.modules().equals(modules)) {
            Optional.ofNullable(tests).ifPresent(WatchedTests::close);
            tests = new WatchedTests(modules, inputs, console, keys::isAnyWaiting);
            everWatched.addAll(modules);
        }
        isOutdated = false;
        needsBuildTool = false;
        tests.outputs().refresh();
        quickBuild = new QuickBuild(modules, tests.outputs(), console);
    }

    /** A snapshot of a library changes when another project installs it. */
    private static List<Path> describingFiles(List<ProjectModule> modules) {
        return modules.stream()
                .flatMap(module -> Stream.concat(
                        module.buildFiles().stream(),
                        module.test().classPath().stream()
                                .filter(entry -> entry.toString().endsWith("-SNAPSHOT.jar"))))
                .toList();
    }
}
