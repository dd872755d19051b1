package dev.berth.watch.internal.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import dev.berth.core.internal.shared.WarmServers;
import dev.berth.core.internal.shared.util.ArgumentFile;
import dev.berth.spi.internal.shared.CodeLocations;
import dev.berth.watch.internal.fork.Frames;
import dev.berth.watch.internal.fork.Message;
import dev.berth.watch.internal.fork.TestAgent;
import dev.berth.watch.internal.shared.model.TestFilter;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.surefire.api.testset.TestListResolver;
import org.apache.maven.surefire.shared.utils.StringUtils;

/** One JVM that runs a suite's classes once. It ends by itself if this one does. */
final class TestJvm implements AutoCloseable {
    private static final Duration TIME_TO_END = Duration.ofSeconds(90);
    private static final long POLL_MILLIS = 50;
    private static final int LINES_KEPT = 40;

    private final String mark = "berth-" + UUID.randomUUID() + ":";
    private final Process process;
    private final PrintStream orders;
    private final PrintStream console;
    /** Empty at the end of the output. */
    private final BlockingQueue<Optional<Message>> answers = new LinkedBlockingQueue<>();
    /** The last lines of what it has printed before or after the tests. */
    private final Deque<String> aside = new ConcurrentLinkedDeque<>();

    private boolean isShown;

    /** Takes the suite's number within its module, and a folder for the file of the class path. */
    TestJvm(TestSuite suite, int number, Path folder, PrintStream console) throws IOException {
        this.console = console;
        List<String> command = new ArrayList<>(suite.java());
        // It lives too briefly for the optimizing compiler to pay off.
        command.add(1, "-XX:TieredStopAtLevel=1");
        command.addAll(List.of(
                ArgumentFile.ofClassPath(Files.createDirectories(folder), classPathOf(suite)),
                TestAgent.class.getName(),
                mark));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Files.createDirectories(suite.workingFolder()).toFile())
                .redirectErrorStream(true);
        builder.environment().putAll(suite.environment());
        this.process = builder.start();
        this.orders = new PrintStream(process.getOutputStream(), true, US_ASCII);
        Thread reader = new Thread(this::readOutput, "berth-watch-output");
        reader.setDaemon(true);
        reader.start();
        configure(suite, number);
    }

    private static String classPathOf(TestSuite suite) {
        Stream<Path> own = Stream.of(TestJvm.class, TestListResolver.class, StringUtils.class)
                .map(CodeLocations::of);
        return Stream.concat(suite.classPath().stream(), own)
                .distinct()
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
    }

    /** Properties go by the input, since some are too secret for a command line. */
    private void configure(TestSuite suite, int number) {
        Map<String, String> properties = new TreeMap<>(suite.properties());
        properties.putAll(WarmServers.propertiesToKeepForThisJvm(number));
        properties.forEach((name, value) -> send(Message.of(Message.Kind.PROPERTY, name, value)));
        suite.parameters().forEach((name, value) -> send(Message.of(Message.Kind.PARAMETER, name, value)));
        TestFilter filter = suite.filter();
        if (filter.patterns().contains("#")) {
            send(Message.of(Message.Kind.PATTERNS, filter.patterns()));
        }
        Map.of(Message.Kind.INCLUDE_TAGS, filter.includedTags(), Message.Kind.EXCLUDE_TAGS, filter.excludedTags())
                .forEach((kind, tags) -> {
                    if (!tags.isEmpty()) {
                        send(new Message(kind, tags));
                    }
                });
    }

    void send(Message order) {
        orders.print(order.toLine() + "\n");
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Passes the bytes of the tests' output on as they are, since their encoding is the console's business. */
    private void readOutput() {
        Frames frames = new Frames(mark);
        try (BufferedReader output = process.inputReader(ISO_8859_1)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                frames.read(line, this::print).ifPresent(answer -> {
                    isShown =
                            answer.kind() == Message.Kind.BEGUN || (isShown && answer.kind() != Message.Kind.FINISHED);
                    answers.add(Optional.of(answer));
                });
            }
        } catch (IOException | IllegalArgumentException e) {
            aside.add(e.toString());
        } finally {
            answers.add(Optional.empty());
        }
    }

    private void print(String line) {
        if (isShown) {
            console.writeBytes((line + System.lineSeparator()).getBytes(ISO_8859_1));
            return;
        }
        aside.add(line);
        if (aside.size() > LINES_KEPT) {
            aside.poll();
        }
    }

    /**
     * Hands over the answers up to one of the given kind, and returns false if the JVM has ended before it.
     *
     * @throws CancellationException if the user will wait no longer
     */
    boolean readUntil(Message.Kind last, Consumer<Message> receiver, BooleanSupplier isCancelled)
            throws InterruptedException {
        while (!isCancelled.getAsBoolean()) {
            Optional<Message> answer = answers.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (answer != null && answer.isEmpty()) {
                answers.add(answer);
                return false;
            }
            if (answer != null) {
                receiver.accept(answer.get());
                if (answer.get().kind() == last) {
                    return true;
                }
            }
        }
        throw new CancellationException();
    }

    /** As {@link #readUntil}, for what follows the results. It ends a JVM that takes too long over that. */
    boolean readAfterResults(Message.Kind last, Consumer<Message> receiver) throws InterruptedException {
        long deadline = System.nanoTime() + TIME_TO_END.toNanos();
        try {
            return readUntil(last, receiver, () -> System.nanoTime() - deadline > 0);
        } catch (CancellationException overdue) {
            aside.add("It had not described its archives after " + TIME_TO_END.toSeconds() + " s.");
            process.destroyForcibly();
            return false;
        }
    }

    /** Waits until it has stopped its containers. Returns its last words, unless it has ended well. */
    Optional<String> awaitEnd() throws InterruptedException {
        if (process.waitFor(TIME_TO_END.toSeconds(), TimeUnit.SECONDS) && process.exitValue() == 0) {
            return Optional.empty();
        }
        return Optional.of(describeEnd());
    }

    String describeEnd() throws InterruptedException {
        close();
        return Stream.concat(
                        Stream.of("The JVM of the tests has ended with exit code " + process.waitFor() + "."),
                        aside.stream())
                .collect(joining("\n"));
    }

    @Override
    public void close() {
        orders.close();
        if (process.onExit()
                .completeOnTimeout(process, TIME_TO_END.toSeconds(), TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            process.destroyForcibly();
        }
    }
}
