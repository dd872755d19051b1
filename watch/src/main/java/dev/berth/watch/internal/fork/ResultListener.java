package dev.berth.watch.internal.fork;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Tells the watcher each result, under the class that it has asked for. */
final class ResultListener implements TestExecutionListener {
    private final Set<String> classes;
    private final Consumer<Message> watcher;
    private final ArchiveNotes archives;
    private final Set<String> reported = new HashSet<>();
    private @Nullable TestPlan plan;

    ResultListener(List<String> classes, Consumer<Message> watcher, ArchiveNotes archives) {
        this.classes = new LinkedHashSet<>(classes);
        this.watcher = watcher;
        this.archives = archives;
    }

    @Override
    public synchronized void testPlanExecutionStarted(TestPlan started) {
        plan = started;
    }

    @Override
    public synchronized void executionStarted(TestIdentifier node) {
        if (isOutermostClass(node)) {
            archives.classStarted(ownerOf(node).orElseThrow());
        }
    }

    @Override
    public synchronized void executionSkipped(TestIdentifier node, String reason) {
        unreportedAt(node).forEach(test -> report(Message.Kind.SKIPPED, test));
    }

    @Override
    public synchronized void executionFinished(TestIdentifier node, TestExecutionResult result) {
        List<TestIdentifier> left = unreportedAt(node);
        switch (result.getStatus()) {
            case SUCCESSFUL ->
                left.stream()
                        .filter(node::equals)
                        .filter(TestIdentifier::isTest)
                        .forEach(test -> report(Message.Kind.PASSED, test));
            case ABORTED -> left.forEach(test -> report(Message.Kind.SKIPPED, test));
            case FAILED -> {
                Throwable failure = result.getThrowable().orElseGet(() -> new AssertionError("JUnit gives no reason"));
                left.forEach(test -> reported.add(test.getUniqueId()));
                // An engine's failure is that of all classes.
                ownerOf(node)
                        .map(Set::of)
                        .orElse(classes)
                        .forEach(owner -> fail(owner, node, Math.max(1, left.size()), failure));
            }
        }
        reported.add(node.getUniqueId());
        if (isOutermostClass(node)) {
            archives.classEnded(ownerOf(node).orElseThrow());
            watcher.accept(Message.of(Message.Kind.ENDED, ownerOf(node).orElseThrow()));
        }
    }

    private void report(Message.Kind kind, TestIdentifier test) {
        reported.add(test.getUniqueId());
        watcher.accept(Message.of(kind));
    }

    private void fail(String owner, TestIdentifier node, int count, Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = failure; cause != null && !chain.contains(cause); cause = cause.getCause()) {
            chain.add(cause);
        }
        List<String> words = new ArrayList<>(List.of(
                owner,
                String.valueOf(count),
                pathTo(node).stream()
                        .skip(node.getParentId().isPresent() ? 1 : 0)
                        .map(TestIdentifier::getDisplayName)
                        .collect(joining(" > ")),
                chain.stream().map(Throwable::toString).collect(joining("\nCaused by: "))
                        + Stream.of(failure.getSuppressed())
                                .map(also -> "\nAlso: " + also)
                                .collect(joining())));
        Collections.reverse(chain);
        chain.stream()
                .flatMap(cause -> Stream.of(cause.getStackTrace()))
                .forEach(frame -> words.addAll(List.of(
                        frame.getClassName(),
                        String.valueOf(frame.getFileName()),
                        String.valueOf(frame.getLineNumber()))));
        watcher.accept(new Message(Message.Kind.FAILED, words));
        if (ownerOf(node).isEmpty()
                || isOutermostClass(node)
                || failure.getClass().getName().startsWith("dev.berth.")) {
            watcher.accept(Message.of(Message.Kind.IN_DOUBT, owner));
        }
    }

    /** A template or factory that has made no tests yet counts as one. */
    private List<TestIdentifier> unreportedAt(TestIdentifier node) {
        TestPlan tree = requireNonNull(plan);
        return Stream.concat(Stream.of(node), tree.getDescendants(node).stream())
                .filter(each -> each.isTest()
                        || (each.getParentId().isPresent()
                                && tree.getChildren(each).isEmpty()))
                .filter(each -> !reported.contains(each.getUniqueId()))
                .toList();
    }

    private List<TestIdentifier> pathTo(TestIdentifier node) {
        List<TestIdentifier> path = new ArrayList<>();
        for (Optional<TestIdentifier> each = Optional.of(node);
                each.isPresent();
                each = requireNonNull(plan).getParent(each.get())) {
            path.add(0, each.get());
        }
        return path;
    }

    private Optional<TestIdentifier> outermostClassOf(TestIdentifier node) {
        return pathTo(node).stream()
                .filter(each -> classes.contains(classOf(each)))
                .findFirst();
    }

    private boolean isOutermostClass(TestIdentifier node) {
        return outermostClassOf(node).filter(node::equals).isPresent();
    }

    private Optional<String> ownerOf(TestIdentifier node) {
        return outermostClassOf(node).map(ResultListener::classOf);
    }

    private static String classOf(TestIdentifier node) {
        return node.getSource().orElse(null) instanceof ClassSource source ? source.getClassName() : "";
    }
}
