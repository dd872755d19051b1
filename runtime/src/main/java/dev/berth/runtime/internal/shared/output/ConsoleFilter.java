package dev.berth.runtime.internal.shared.output;

import java.util.Optional;
import java.util.logging.Filter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;

/** Keeps the records of a test's threads from a handler that prints them. */
final class ConsoleFilter implements Filter {
    private final Handler console;
    private final @Nullable Filter original;
    private final boolean diverts;

    private ConsoleFilter(Handler console, boolean diverts) {
        this.console = console;
        this.original = console.getFilter();
        this.diverts = diverts;
    }

    /** The transcript gets what the handler would have printed, in its format. Returns what undoes this. */
    static Runnable divert(Handler console) {
        return new ConsoleFilter(console, true).install();
    }

    /** Returns what undoes this. */
    static Runnable mute(Handler console) {
        return new ConsoleFilter(console, false).install();
    }

    private Runnable install() {
        console.setFilter(this);
        return () -> {
            if (equals(console.getFilter())) {
                console.setFilter(original);
            }
        };
    }

    @Override
    public boolean isLoggable(LogRecord record) {
        if (original != null && !original.isLoggable(record)) {
            return false;
        }
        Optional<Transcript> transcript = Transcript.current();
        if (diverts) {
            transcript.ifPresent(open -> open.print(true, console.getFormatter().format(record)));
        }
        return transcript.isEmpty();
    }
}
