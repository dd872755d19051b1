package dev.berth.runtime.internal.shared.output;

import dev.berth.runtime.internal.shared.ReflectiveCalls;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/** Writes the records of a test's threads to its transcript, in a server whose own handlers do not. */
final class TranscriptHandler extends Handler {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS").withZone(ZoneId.systemDefault());
    private static final Formatter MESSAGES = new SimpleFormatter();

    @Override
    public void publish(LogRecord record) {
        Transcript.current().ifPresent(transcript -> transcript.print(true, linesOf(record)));
    }

    private static String linesOf(LogRecord record) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println(TIME.format(record.getInstant()) + " " + record.getLevel().getName() + " [" + record.getLoggerName()
                + "] " + messageOf(record));
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(out);
        }
        return text.toString();
    }

    /** Only JBoss's own record knows that its message is meant for {@code printf}. Liberty's has the method, but no text. */
    private static String messageOf(LogRecord record) {
        Object own = ReflectiveCalls.has(record, "getFormattedMessage")
                ? ReflectiveCalls.call(record, "getFormattedMessage")
                : null;
        return own == null ? MESSAGES.formatMessage(record) : own.toString();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
