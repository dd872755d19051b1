package dev.berth.watch.internal.fork;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Carries messages on the stream that the tests print to. A pipe keeps only a short write whole, so a message is cut
 * into lines, each with a mark that no test prints.
 */
public final class Frames {
    private static final int LONGEST = 400;
    private static final char MORE = '+';
    private static final char LAST = '.';

    private final String mark;
    private final StringBuilder begun = new StringBuilder();

    public Frames(String mark) {
        this.mark = mark;
    }

    synchronized void write(Message message, OutputStream out) {
        String text = message.toLine();
        try {
            for (int at = 0; at < text.length(); at += LONGEST) {
                int end = Math.min(text.length(), at + LONGEST);
                out.write((mark + (end < text.length() ? MORE : LAST) + text.substring(at, end) + "\n")
                        .getBytes(US_ASCII));
            }
        } catch (IOException watcherIsGone) {
            // The end of the input ends this JVM.
        }
    }

    /** Passes on what the tests have printed in a line, and returns the message that the line completes. */
    public Optional<Message> read(String line, Consumer<String> printed) {
        int at = line.indexOf(mark);
        if (at != 0) {
            printed.accept(at < 0 ? line : line.substring(0, at));
        }
        if (at < 0) {
            return Optional.empty();
        }
        begun.append(line, at + mark.length() + 1, line.length());
        if (line.charAt(at + mark.length()) == MORE) {
            return Optional.empty();
        }
        String whole = begun.toString();
        begun.setLength(0);
        return Optional.of(Message.parse(whole));
    }
}
