package dev.berth.runtime.internal.shared.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.runtime.internal.shared.wire.Note;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one node prints, logs and reports, on its own thread and on the threads that it starts. */
public final class Transcript implements AutoCloseable {

    static final int MAX_BYTES = 8 * 1024 * 1024;

    private static final InheritableThreadLocal<@Nullable Transcript> CURRENT = new InheritableThreadLocal<>();

    private final @Nullable Transcript outer = CURRENT.get();
    private final List<Note> notes = new ArrayList<>();
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private final LogCapture logs = LogCapture.begin();
    private boolean pendingIsError;
    private long size;
    private volatile boolean closed;

    private Transcript() {}

    /** Starts a transcript on this thread, which must also close it. */
    public static Transcript begin() {
        Transcript transcript = new Transcript();
        CURRENT.set(transcript);
        RoutingStream.retain();
        return transcript;
    }

    public static Optional<Transcript> current() {
        return Optional.ofNullable(CURRENT.get()).filter(transcript -> !transcript.closed);
    }

    public synchronized void add(Note note) {
        endPrintedNote();
        notes.add(note);
    }

    void print(boolean isError, String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        print(isError, utf8, 0, utf8.length);
    }

    synchronized void print(boolean isError, byte[] utf8, int offset, int length) {
        if (isError != pendingIsError) {
            endPrintedNote();
            pendingIsError = isError;
        }
        pending.write(utf8, offset, (int) Math.max(0, Math.min(length, MAX_BYTES - size)));
        size += length;
    }

    public synchronized List<Note> notes() {
        endPrintedNote();
        List<Note> all = new ArrayList<>(notes);
        if (size > MAX_BYTES) {
            all.add(new Note.Printed(
                    true, "%n[Berth dropped %d bytes of output past the limit of 8 MB]%n".formatted(size - MAX_BYTES)));
        }
        return all;
    }

    @Override
    public void close() {
        closed = true;
        RoutingStream.release();
        logs.close();
        if (outer == null || outer.closed) {
            CURRENT.remove();
        } else {
            CURRENT.set(outer);
        }
    }

    private void endPrintedNote() {
        if (pending.size() > 0) {
            notes.add(new Note.Printed(pendingIsError, pending.toString(UTF_8)));
            pending.reset();
        }
    }
}
