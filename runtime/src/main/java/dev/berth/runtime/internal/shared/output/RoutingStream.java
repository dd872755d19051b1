package dev.berth.runtime.internal.shared.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Stands in for {@code System.out} or {@code System.err} for as long as any {@link Transcript} is open. */
final class RoutingStream extends PrintStream {

    private static int users;

    private final PrintStream original;
    private final boolean isError;

    private RoutingStream(PrintStream original, boolean isError) {
        super(original, true, UTF_8);
        this.original = original;
        this.isError = isError;
    }

    static synchronized void retain() {
        users++;
        if (!(System.out instanceof RoutingStream)) {
            System.setOut(new RoutingStream(System.out, false));
        }
        if (!(System.err instanceof RoutingStream)) {
            System.setErr(new RoutingStream(System.err, true));
        }
    }

    static synchronized void release() {
        users--;
        if (users == 0 && System.out instanceof RoutingStream out) {
            System.setOut(out.original);
        }
        if (users == 0 && System.err instanceof RoutingStream err) {
            System.setErr(err.original);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Transcript.current()
                .ifPresentOrElse(
                        transcript -> transcript.print(isError, bytes, offset, length),
                        () -> original.write(bytes, offset, length));
    }

    // Text for the original stream is handed over as text, since that stream may not be in UTF-8.
    @Override
    public void print(@Nullable String text) {
        if (Transcript.current().isPresent()) {
            super.print(text);
        } else {
            original.print(text);
        }
    }

    @Override
    public void print(@Nullable Object value) {
        print(String.valueOf(value));
    }

    @Override
    public void print(char character) {
        print(String.valueOf(character));
    }

    @Override
    public void print(char[] characters) {
        print(String.valueOf(characters));
    }

    /** A test that closes its stream must not close the server's. */
    @Override
    public void close() {
        flush();
    }
}
