package dev.berth.watch.internal.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.watch.internal.SampleProject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A watcher on a thread of its own, with its keyboard and its screen. */
final class RunningWatcher implements AutoCloseable {
    private static final Pattern LAST_LINE =
            Pattern.compile("(?m)^Berth: (\\d+ passed|no test|the (build|run) has failed).*\\R");

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final PipedOutputStream keyboard = new PipedOutputStream();
    private final FutureTask<Boolean> work;
    private int seen;

    RunningWatcher(SampleProject project) throws IOException {
        Watcher watcher = new Watcher(project, new PipedInputStream(keyboard), new PrintStream(screen, true, UTF_8));
        work = new FutureTask<>(() -> {
            watcher.watch();
            return true;
        });
        new Thread(work, "watcher").start();
    }

    void type(char key) throws IOException {
        keyboard.write(new byte[] {(byte) key, '\n'});
    }

    /** All that is printed up to the last line of the next run. */
    String awaitRun() throws InterruptedException, ExecutionException {
        while (true) {
            String text = screen.toString(UTF_8).substring(seen);
            Matcher last = LAST_LINE.matcher(text);
            if (last.find()) {
                seen += last.end();
                return text.substring(0, last.end());
            }
            assertThat(work.isDone() && work.get()).as("ended after " + text).isFalse();
            Thread.sleep(20);
        }
    }

    @Override
    public void close() throws IOException, InterruptedException, ExecutionException {
        type('q');
        work.get();
    }
}
