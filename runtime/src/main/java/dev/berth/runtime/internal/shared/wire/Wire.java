package dev.berth.runtime.internal.shared.wire;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The bytes of {@link Command} and {@link Outcome}. Both sides run the same jar, so there is one version only. */
public final class Wire {

    /** No message is longer. Both sides refuse to write or read one that is. */
    public static final int MAX_BYTES = 128 * 1024 * 1024;

    private static final int COMMAND = 0xBE27_0001;
    private static final int OUTCOME = 0xBE27_0002;

    private Wire() {}

    public static byte[] encode(Command command) {
        WireWriter out = new WireWriter();
        out.number(COMMAND);
        out.number(List.of(Command.Verb.values()).indexOf(command.verb()));
        out.text(command.session());
        out.text(command.uniqueId());
        out.map(command.setup().configuration());
        out.list(command.setup().requiredClasses(), out::text);
        out.map(command.resources());
        out.list(command.selection(), out::text);
        out.number(command.caseNumber());
        out.text(command.disabledBecause());
        return out.toBytes();
    }

    public static Command decodeCommand(byte[] bytes) {
        return decode(
                bytes,
                COMMAND,
                in -> new Command(
                        in.choice(Command.Verb.values()),
                        in.text(),
                        in.text(),
                        new Command.Setup(in.map(), in.list(in::text)),
                        in.map(),
                        in.list(in::text),
                        in.number(),
                        in.text()));
    }

    public static byte[] encode(Outcome outcome) {
        WireWriter out = new WireWriter();
        out.number(OUTCOME);
        write(outcome, out);
        return out.toBytes();
    }

    public static Outcome decodeOutcome(byte[] bytes) {
        return decode(bytes, OUTCOME, Wire::readOutcome);
    }

    /** Reads a message to its end, or one byte past the limit, which decoding then refuses. */
    public static byte[] read(InputStream in) throws IOException {
        return in.readNBytes(MAX_BYTES + 1);
    }

    private static <T> T decode(byte[] bytes, int mark, Function<WireReader, T> reader) {
        WireReader.require(bytes.length <= MAX_BYTES, "it is longer than " + MAX_BYTES / 1024 / 1024 + " MB");
        WireReader in = new WireReader(bytes);
        WireReader.require(in.number() == mark, "it starts with other bytes");
        T message = reader.apply(in);
        in.requireEnd();
        return message;
    }

    private static void write(Outcome outcome, WireWriter out) {
        out.number(List.of(Outcome.Status.values()).indexOf(outcome.status()));
        write(outcome.identity(), out);
        out.text(outcome.reason());
        out.optional(outcome.failure(), failure -> write(failure, out));
        out.list(outcome.notes(), note -> write(note, out));
        out.list(outcome.children(), child -> write(child, out));
    }

    private static void write(Identity identity, WireWriter out) {
        out.text(identity.segmentType());
        out.text(identity.segmentValue());
        out.text(identity.displayName());
        out.text(identity.legacyName());
        out.flag(identity.isContainer());
        out.text(identity.source());
    }

    private static void write(Note note, WireWriter out) {
        out.flag(note instanceof Note.Printed);
        if (note instanceof Note.Printed printed) {
            out.flag(printed.isError());
            out.text(printed.text());
        } else if (note instanceof Note.Reported reported) {
            out.flag(true);
            out.map(reported.entry());
        } else if (note instanceof Note.Handed handed) {
            out.flag(false);
            out.text(handed.key());
            out.text(handed.text());
        }
    }

    private static void write(Failure failure, WireWriter out) {
        out.list(failure.types(), out::text);
        out.optional(failure.message(), out::text);
        out.list(failure.stack(), frame -> {
            out.text(frame.getClassName());
            out.text(frame.getMethodName());
            out.optional(frame.getFileName(), out::text);
            out.number(frame.getLineNumber());
        });
        out.optional(failure.cause(), cause -> write(cause, out));
        out.list(failure.suppressed(), suppressed -> write(suppressed, out));
        out.list(failure.parts(), part -> write(part, out));
        Consumer<Failure.Compared> compared = value -> {
            out.optional(value.type(), out::text);
            out.text(value.text());
        };
        out.optional(failure.expected(), compared);
        out.optional(failure.actual(), compared);
    }

    private static Outcome readOutcome(WireReader in) {
        return new Outcome(
                in.choice(Outcome.Status.values()),
                new Identity(in.text(), in.text(), in.text(), in.text(), in.flag(), in.text()),
                in.text(),
                in.optional(() -> readFailure(in)),
                in.list(() -> readNote(in)),
                in.list(() -> readOutcome(in)));
    }

    private static Note readNote(WireReader in) {
        if (in.flag()) {
            return new Note.Printed(in.flag(), in.text());
        }
        return in.flag() ? new Note.Reported(in.map()) : new Note.Handed(in.text(), in.text());
    }

    private static Failure readFailure(WireReader in) {
        Supplier<Failure.Compared> compared = () -> new Failure.Compared(in.optional(in::text), in.text());
        List<String> types = in.list(in::text);
        WireReader.require(!types.isEmpty(), "a failure has no type");
        return new Failure(
                types,
                in.optional(in::text),
                in.list(() -> new StackTraceElement(in.text(), in.text(), in.optional(in::text), in.number())),
                in.optional(() -> readFailure(in)),
                in.list(() -> readFailure(in)),
                in.list(() -> readFailure(in)),
                in.optional(compared),
                in.optional(compared));
    }
}
