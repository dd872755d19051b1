package dev.berth.core.internal.warm;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.logging.Handler;
import java.util.logging.LogRecord;

/** Keeps what Berth logs in a host, such as a download's progress, for the run that is waiting. */
final class LogRelay {
    private static final int MAX_LINES = 100;

    private final java.util.logging.Logger berth = java.util.logging.Logger.getLogger("dev.berth");
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(MAX_LINES);

    LogRelay() {
        berth.addHandler(new Handler() {
            @Override
            public void publish(LogRecord record) {
                lines.offer(String.valueOf(record.getMessage()));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    List<String> drain() {
        List<String> drained = new ArrayList<>();
        lines.drainTo(drained);
        return drained;
    }
}
