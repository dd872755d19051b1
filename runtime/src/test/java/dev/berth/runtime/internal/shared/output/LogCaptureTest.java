package dev.berth.runtime.internal.shared.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.berth.runtime.internal.shared.wire.Note;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.logging.ConsoleHandler;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LogCaptureTest {
    private static final Logger ROOT = Logger.getLogger("");
    private static final Logger LOG = Logger.getLogger("shop");

    private final List<Handler> originals = List.of(ROOT.getHandlers());
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private static final class SomeBridgeHandler extends Handler {
        @Override
        public void publish(LogRecord record) {
            System.out.println(record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    @BeforeEach
    void removeHandlers() {
        List.of(ROOT.getHandlers()).forEach(ROOT::removeHandler);
    }

    @AfterEach
    void restoreHandlers() {
        removeHandlers();
        originals.forEach(ROOT::addHandler);
    }

    private static String transcriptOf(Runnable code) {
        try (Transcript transcript = Transcript.begin()) {
            code.run();
            return transcript.notes().stream()
                    .map(note -> ((Note.Printed) note).text())
                    .collect(joining());
        }
    }

    @Test
    void takesWhatAConsoleWouldPrintAndLeavesItTheRest() {
        PrintStream err = System.err;
        System.setErr(new PrintStream(printed, true, UTF_8));
        Handler console = new ConsoleHandler();
        System.setErr(err);
        Filter own = record -> !record.getMessage().equals("unwanted");
        console.setFilter(own);
        console.setLevel(Level.WARNING);
        ROOT.addHandler(console);

        String text = transcriptOf(() -> {
            LOG.warning("of the test");
            LOG.warning("unwanted");
            LOG.info("too fine");
            Thread stranger = new Thread(null, () -> LOG.warning("of the server"), "stranger", 0, false);
            stranger.start();
            assertDoesNotThrow(() -> stranger.join());
        });

        assertThat(text).containsOnlyOnce("of the test").doesNotContain("unwanted", "too fine", "of the server");
        assertThat(printed.toString(UTF_8)).contains("of the server").doesNotContain("of the test");
        assertThat(console.getFilter()).isSameAs(own);
    }

    @Test
    void addsAHandlerForTheWhileWhereNonePrints() {
        String text = transcriptOf(() -> {
            assertThat(transcriptOf(() -> LOG.info("inner"))).containsOnlyOnce("inner");
            LOG.log(Level.INFO, "sold {0}", "tea");
            LOG.log(Level.SEVERE, "lost", new IOException("the cause"));
        });

        assertThat(text)
                .containsOnlyOnce("INFO [shop] sold tea")
                .contains("the cause")
                .doesNotContain("inner");
        assertThat(ROOT.getHandlers()).isEmpty();
    }

    @Test
    void doesNotRepeatWhatABridgePrints() {
        ROOT.addHandler(new SomeBridgeHandler());

        assertThat(transcriptOf(() -> LOG.info("bridged"))).containsOnlyOnce("bridged");
    }
}
