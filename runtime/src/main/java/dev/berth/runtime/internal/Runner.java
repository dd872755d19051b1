package dev.berth.runtime.internal;

import dev.berth.runtime.internal.inject.Injection;
import dev.berth.runtime.internal.jupiter.ClassSession;
import dev.berth.runtime.internal.output.Transcript;
import dev.berth.runtime.internal.wire.Command;
import dev.berth.runtime.internal.wire.Note;
import dev.berth.runtime.internal.wire.Outcome;
import dev.berth.runtime.internal.wire.Wire;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;

/** Carries out the client's commands in one deployment, whichever way they arrive. */
public final class Runner implements UnaryOperator<byte[]> {

    private record Work(Thread thread, Transcript transcript) {}

    private final ClassLoader deployment;
    private final Injection injection;
    private final Map<String, ClassSession> sessions = new ConcurrentHashMap<>();
    private final Map<String, Work> underWay = new ConcurrentHashMap<>();

    public Runner(ClassLoader deployment) {
        this.deployment = deployment;
        this.injection = new Injection(deployment);
    }

    @Override
    public byte[] apply(byte[] message) {
        Command command = Wire.decodeCommand(message);
        String key = command.session() + command.uniqueId();
        if (command.verb() == Command.Verb.CANCEL) {
            return Wire.encode(cancel(underWay.get(key)));
        }
        try (Transcript transcript = Transcript.begin()) {
            underWay.put(key, new Work(Thread.currentThread(), transcript));
            return Wire.encode(carryOut(command).withNotes(transcript.notes()));
        } finally {
            underWay.remove(key);
        }
    }

    private Outcome carryOut(Command command) {
        try {
            return switch (command.verb()) {
                case OPEN -> session(command).open(command);
                case RUN -> session(command).run(command);
                default -> close(command);
            };
        } catch (Throwable thrown) {
            // Even an error of the JVM is a result that the client must get.
            return Outcome.failed(thrown);
        }
    }

    private synchronized ClassSession session(Command command) throws ClassNotFoundException {
        ClassSession session = sessions.get(command.session());
        if (session == null) {
            for (String required : command.requiredClasses()) {
                Class.forName(required, false, deployment);
            }
            String className =
                    UniqueId.parse(command.uniqueId()).getSegments().get(1).getValue();
            Class<?> testClass = Class.forName(className, false, deployment);
            requireSignatures(testClass);
            session = new ClassSession(testClass, command.configuration(), injection);
            sessions.put(command.session(), session);
        }
        return session;
    }

    /** Fails with the name of a missing class, which Jupiter's discovery would bury or pass over. */
    private static void requireSignatures(Class<?> testClass) {
        for (Class<?> type = testClass; type != null; type = type.getSuperclass()) {
            Stream.of(type.getDeclaredFields()).forEach(Field::getGenericType);
            Stream.of(type.getDeclaredMethods()).forEach(Method::getParameterTypes);
        }
        Stream.of(testClass.getDeclaredClasses())
                .filter(nested -> !Modifier.isStatic(nested.getModifiers()) && !nested.isAssignableFrom(testClass))
                .forEach(Runner::requireSignatures);
    }

    private Outcome close(Command command) throws InterruptedException {
        UniqueId id = UniqueId.parse(command.uniqueId());
        boolean isWholeClass = id.getSegments().size() <= 2;
        ClassSession session = isWholeClass ? sessions.remove(command.session()) : sessions.get(command.session());
        if (session == null) {
            return Outcome.passed();
        }
        Optional<Outcome> surplus = command.selection().isEmpty()
                ? Optional.empty()
                : session.surplusCase(UniqueId.parse(command.selection().get(0)));
        Outcome outcome = isWholeClass ? session.closeAll() : session.close(id);
        return surplus.orElse(outcome);
    }

    private static Outcome cancel(@Nullable Work work) {
        if (work == null) {
            return Outcome.passed();
        }
        Exception position = new Exception("where the thread '" + work.thread().getName() + "' was in the container");
        position.setStackTrace(work.thread().getStackTrace());
        List<Note> printed = work.transcript().notes();
        work.thread().interrupt();
        return Outcome.failed(position).withNotes(printed);
    }
}
