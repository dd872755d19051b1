package dev.berth.console.internal.report;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Why a test has not passed. Each text is empty where there is nothing to tell. */
public record Problem(String type, String message, String stack) {
    public static final Problem NONE = because("");

    public static Problem because(String reason) {
        return new Problem("", reason, "");
    }

    public static Problem of(Throwable thrown) {
        String type = thrown.getClass().getName();
        try {
            StringWriter stack = new StringWriter();
            thrown.printStackTrace(new PrintWriter(stack));
            return new Problem(type, requireNonNullElse(thrown.getMessage(), ""), stack.toString());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return new Problem(
                    type, "(it cannot be printed, for a " + e.getClass().getName() + ")", type);
        }
    }
}
