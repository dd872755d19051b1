package dev.berth.support.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.internal.shared.BuildOutput;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** What a server prints: all of it in a file, the last lines for errors, and on request the console. */
final class ServerLog extends OutputStream {
    private static final int TAIL_LINES = 30;
    private static final int LONGEST_LINE = 64 * 1024;
    private static final int LONGEST_QUOTE = 600;
    private static final Pattern COLOUR = Pattern.compile("\u001B\\[[\\d;]*m");
    private static final Pattern STACK_FRAME = Pattern.compile("\\s+(at |\\.\\.\\. \\d).*");

    private final Path file;
    private final PrintWriter writer;
    private final boolean toConsole;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Deque<String> tail = new ArrayDeque<>();

    ServerLog(String container, boolean toConsole) {
        this.toConsole = toConsole;
        // Forks of one build run the same container, each with its own file.
        this.file = BuildOutput.reports()
                .resolve(container.replaceAll("[^\\w.-]", "_") + "-"
                        + ProcessHandle.current().pid() + ".log")
                .toAbsolutePath();
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            this.writer =
                    new PrintWriter(new OutputStreamWriter(new FileOutputStream(file.toFile(), true), UTF_8), true);
        } catch (IOException e) {
            throw new ContainerException("the server's log cannot be written to " + file + ": " + e, e);
        }
    }

    @Override
    public synchronized void write(int value) {
        if (value == '\n' || line.size() >= LONGEST_LINE) {
            endLine();
        }
        if (value != '\n' && value != '\r') {
            line.write(value);
        }
    }

    private void endLine() {
        String text = COLOUR.matcher(line.toString(Charset.defaultCharset())).replaceAll("");
        line.reset();
        writer.println(text);
        if (toConsole) {
            System.out.println(text);
        }
        // One stack trace would push out all that says what happened.
        if (!text.isBlank() && !STACK_FRAME.matcher(text).matches()) {
            tail.add(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
            if (tail.size() > TAIL_LINES) {
                tail.remove();
            }
        }
    }

    /** The end of an error message. */
    synchronized String quote() {
        if (line.size() > 0) {
            endLine();
        }
        return tail.isEmpty() ? "It printed nothing." : "Its log, " + file + ", ends:\n  " + String.join("\n  ", tail);
    }

    @Override
    public synchronized void close() {
        writer.close();
    }
}
