package dev.berth.console.internal.report;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;

/** Why a test has not passed. Each text is empty where there is nothing to tell. */
public record Problem(String type, String message, String stack) {
    public static final Problem NONE = because("");

    /** The frames of the console, of JUnit and of their calls, which would bury the test's own. */
    private static final Pattern MACHINERY = Pattern.compile(
            "(?m)^\\t+at (\\S*/)?(dev\\.berth\\.console\\.internal|org\\.junit|junit\\.framework|jdk\\.internal\\.reflect|java\\.lang\\.reflect\\.Method|java\\.util\\.ArrayList\\.forEach)\\b.*\\R");

    public static Problem because(String reason) {
        return new Problem("", reason, "");
    }

    public static Problem of(Throwable thrown) {
        String type = thrown.getClass().getName();
        try {
            StringWriter stack = new StringWriter();
            thrown.printStackTrace(new PrintWriter(stack));
            return new Problem(
                    type,
                    requireNonNullElse(thrown.getMessage(), ""),
                    MACHINERY.matcher(stack.toString()).replaceAll(""));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return new Problem(
                    type, "(it cannot be printed, for a " + e.getClass().getName() + ")", type);
        }
    }
}
