package dev.berth.console.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.console.internal.report.Event;
import dev.berth.console.internal.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;

/** Writes events to the client, on a thread of its own: the tests' thread may hang, or be interrupted. */
record Delivery(Results results, ActiveRun tests, Report report, OutputStream client) implements Runnable {
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);

    @Override
    public void run() {
        boolean wasStopped = false;
        try (client) {
            while (true) {
                Optional<Event> event = results.next(HEARTBEAT);
                client.write(
                        event.map(report::tell).orElseGet(report::heartbeat).getBytes(UTF_8));
                client.flush();
                if (event.orElse(null) instanceof Event.Summary) {
                    return;
                }
                if (event.isEmpty() && wasStopped) {
                    // The test ignores its interrupt, and the client is told where it is.
                    results.end();
                }
                wasStopped = tests.stopReason().isPresent();
            }
        } catch (IOException | InterruptedException e) {
            tests.stop("The client has gone");
            results.end();
        }
    }
}
