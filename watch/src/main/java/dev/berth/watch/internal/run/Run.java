package dev.berth.watch.internal.run;

import dev.berth.watch.internal.fork.Message;
import dev.berth.watch.internal.select.ArchiveContents;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Some classes in one JVM, from the order to run them to that JVM's end. */
final class Run implements AutoCloseable {
    private final TestJvm jvm;
    private final List<String> classes;
    private final Report report;
    private final Set<String> failed = new HashSet<>();
    private final Set<String> ended = new HashSet<>();
    private final Map<String, ArchiveContents> archives = new HashMap<>();
    private boolean isFinished;

    Run(TestJvm jvm, List<String> classes, Report report) {
        this.jvm = jvm;
        this.classes = classes;
        this.report = report;
        classes.forEach(name -> archives.put(name, ArchiveContents.none()));
    }

    void awaitResults(BooleanSupplier isCancelled) throws InterruptedException {
        jvm.send(new Message(Message.Kind.RUN, classes));
        isFinished = jvm.readUntil(Message.Kind.FINISHED, this::note, isCancelled);
        if (!isFinished) {
            List<String> lost =
                    classes.stream().filter(name -> !ended.contains(name)).toList();
            failed.addAll(lost);
            report.add(new Failure(
                    "",
                    Math.max(1, lost.size()),
                    "without a result: " + String.join(", ", lost),
                    jvm.describeEnd(),
                    List.of()));
        }
    }

    Set<String> failed() {
        return failed;
    }

    /** Returns what each class has deployed, for those of which that is known. */
    Map<String, ArchiveContents> awaitEnd(PrintStream console) throws InterruptedException {
        if (!isFinished) {
            jvm.close();
            return Map.of();
        }
        boolean isDescribed = jvm.readAfterResults(Message.Kind.DESCRIBED, this::note);
        jvm.awaitEnd().ifPresent(words -> console.println("Berth: something went wrong after the tests. " + words));
        jvm.close();
        return isDescribed ? archives : Map.of();
    }

    private void note(Message answer) {
        switch (answer.kind()) {
            case PASSED -> report.addPassed();
            case SKIPPED -> report.addSkipped();
            case FAILED -> {
                Failure failure = Failure.of(answer);
                report.add(failure);
                failed.add(failure.testClass());
            }
            case IN_DOUBT -> archives.remove(answer.word(0));
            case ENDED -> ended.add(answer.word(0));
            case ARCHIVE ->
                Optional.ofNullable(archives.get(answer.word(0))).ifPresent(contents -> {
                    for (int at = 1; at < answer.words().size(); at += 2) {
                        contents.add(answer.word(at), Long.parseLong(answer.word(at + 1)));
                    }
                });
            default -> {}
        }
    }

    @Override
    public void close() {
        jvm.close();
    }
}
