package dev.berth.watch.internal.run;

import dev.berth.watch.internal.fork.Message;
import java.util.ArrayList;
import java.util.List;

/**
 * A test, or a class or template around tests, that has failed.
 *
 * @param tests how many tests fail by it
 * @param frames the stack, beginning with that of the deepest cause
 */
record Failure(String testClass, int tests, String name, String exception, List<StackTraceElement> frames) {
    private static final int FIRST_FRAME = 4;

    static Failure of(Message message) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (int at = FIRST_FRAME; at < message.words().size(); at += 3) {
            frames.add(new StackTraceElement(
                    message.word(at), "", message.word(at + 1), Integer.parseInt(message.word(at + 2))));
        }
        return new Failure(
                message.word(0), Integer.parseInt(message.word(1)), message.word(2), message.word(3), frames);
    }
}
