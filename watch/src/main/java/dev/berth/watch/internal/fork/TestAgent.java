package dev.berth.watch.internal.fork;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The program that runs the tests once. It is started ahead and rehearses, without loading a class of the project, so
 * that each run has a JVM as fresh as Surefire's and yet does not wait for it.
 */
public final class TestAgent {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(60);

    private final Consumer<Message> watcher;
    private final LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    private @Nullable LauncherSession rehearsed;

    private TestAgent(Consumer<Message> watcher) {
        this.watcher = watcher;
    }

    /** Takes the mark by which the watcher tells its messages from what the tests print. */
    public static void main(String[] arguments) {
        // A test may replace or close System.out.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        Frames frames = new Frames(arguments[0]);
        BlockingQueue<Message> orders = listen(System.in);
        System.setIn(InputStream.nullInputStream());
        try {
            new TestAgent(message -> frames.write(message, out)).serve(orders);
            exit(0);
        } catch (Throwable e) {
            e.printStackTrace(System.err);
            exit(1);
        }
    }

    /** The input ends when the watcher does, in whichever way. */
    private static BlockingQueue<Message> listen(InputStream input) {
        BlockingQueue<Message> orders = new LinkedBlockingQueue<>();
        inBackground(() -> {
            try {
                new BufferedReader(new InputStreamReader(input, US_ASCII))
                        .lines()
                        .map(Message::parse)
                        .forEach(orders::add);
            } finally {
                exit(0);
            }
        });
        return orders;
    }

    private static void exit(int status) {
        inBackground(() -> {
            LockSupport.parkNanos(TIME_TO_STOP.toNanos());
            Runtime.getRuntime().halt(status);
        });
        System.exit(status);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "berth-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(BlockingQueue<Message> orders) throws InterruptedException {
        Message order = orders.take();
        for (; order.kind() != Message.Kind.RUN; order = orders.take()) {
            prepare(order);
        }
        watcher.accept(Message.of(Message.Kind.BEGUN));
        run(order.words());
    }

    private void prepare(Message order) {
        switch (order.kind()) {
            case PROPERTY -> System.setProperty(order.word(0), order.word(1));
            case PARAMETER -> request.configurationParameter(order.word(0), order.word(1));
            case PATTERNS -> request.filters(new MethodPatterns(order.word(0)));
            case INCLUDE_TAGS -> request.filters(TagFilter.includeTags(order.words()));
            case EXCLUDE_TAGS -> request.filters(TagFilter.excludeTags(order.words()));
            case REHEARSE -> Rehearsal.ofJUnit();
            case REHEARSE_IN_CONTAINER -> rehearsed = Rehearsal.inContainer().orElse(null);
            default -> throw new IllegalArgumentException(order.kind().name());
        }
    }

    private void run(List<String> classes) throws InterruptedException {
        ArchiveNotes archives = new ArchiveNotes(watcher);
        if (TestAgent.class.getResource("/dev/berth/core/Berth.class") != null) {
            ArchiveListener.install(archives);
        }
        try (LauncherSession session = rehearsed == null ? LauncherFactory.openSession() : rehearsed) {
            classes.forEach(name -> request.selectors(DiscoverySelectors.selectClass(name)));
            session.getLauncher().execute(request.build(), new ResultListener(classes, watcher, archives));
            System.out.flush();
            System.err.flush();
            watcher.accept(Message.of(Message.Kind.FINISHED));
            archives.finish();
        }
    }
}
