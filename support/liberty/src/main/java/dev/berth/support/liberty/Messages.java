package dev.berth.support.liberty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** What Liberty writes to its log from one moment on. Each message has a code, which is the same in every language. */
@API(status = API.Status.INTERNAL)
public final class Messages {
    private static final int CHUNK = 1 << 20;
    private static final int POLLS_BETWEEN_CHECKS = 50;
    private static final int MOST_LINES = 40;
    private static final Pattern CODE = Pattern.compile("\\b([A-Z][A-Z0-9]{3,4}\\d{4}[A-Z]): .*");
    private static final Pattern CAUSE =
            Pattern.compile("Caused by: .*|(?:[a-z]\\w*\\.){2,}\\w+(?:Exception|Error)\\b.*|\\s+- .*");

    private final ServerFiles files;
    private final ByteArrayOutputStream read = new ByteArrayOutputStream();
    private long offset;

    private Messages(ServerFiles files, long offset) {
        this.files = files;
        this.offset = offset;
    }

    /** Starts with the server's launch. */
    public static Messages fromTheStart(ServerFiles files) {
        return new Messages(files, 0);
    }

    static Messages fromNow(ServerFiles files) {
        return new Messages(files, files.logSize());
    }

    /** Reads on, and returns all whole lines so far. */
    public String text() {
        byte[] chunk;
        do {
            chunk = files.readLog(offset, CHUNK);
            read.writeBytes(chunk);
            offset += chunk.length;
        } while (chunk.length == CHUNK);
        String text = read.toString(UTF_8);
        return text.substring(0, text.lastIndexOf('\n') + 1);
    }

    /**
     * Waits for a message, and returns the log up to there.
     *
     * @param what completes "Liberty did not ..."
     * @throws ContainerException if none comes in time, or the server has gone
     */
    String await(Pattern message, String what, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        for (int polls = 1; ; polls++) {
            String text = text();
            if (message.matcher(text).find()) {
                return text;
            }
            if (deadline - System.nanoTime() < 0 || Thread.currentThread().isInterrupted()) {
                throw new ContainerException(
                        "Liberty did not " + what + " within " + limit.toSeconds() + " s ("
                                + LibertySettings.DEPLOY_TIMEOUT + "). "
                                + (text.contains("CWWKG0016I")
                                        ? problemsIn(text)
                                        : "It has not read its configuration again. In its <config>, set updateTrigger to 'polled'"));
            }
            if (polls % POLLS_BETWEEN_CHECKS == 0) {
                checkServer(what);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Math.min(4L + polls / 10, 50)));
        }
    }

    private void checkServer(String what) {
        if (files.hasEnded()) {
            throw new ContainerException("Liberty has ended, and did not " + what);
        }
        if (files.logSize() < offset) {
            // It has begun a new file.
            offset = 0;
        }
    }

    /** Matches a message with one of some codes that names an application. */
    public static Pattern about(String application, String codes) {
        return Pattern.compile("(" + codes + "): .*(?<![\\w.-])" + Pattern.quote(application) + "(?![\\w-]|\\.\\w)");
    }

    /** Returns the errors in a part of the log, with their causes but without stack frames. */
    public static String problemsIn(String log) {
        List<String> lines = new ArrayList<>();
        boolean isInError = false;
        for (String line : log.lines().toList()) {
            Matcher message = CODE.matcher(line);
            if (message.find()) {
                isInError = message.group(1).matches(".*E|CWWKZ0012I|CWWKZ0014W");
                if (isInError) {
                    lines.add(message.group());
                }
            } else if (isInError && CAUSE.matcher(line).matches()) {
                lines.add(line);
            }
        }
        return lines.stream().distinct().limit(MOST_LINES).collect(joining("\n"));
    }
}
