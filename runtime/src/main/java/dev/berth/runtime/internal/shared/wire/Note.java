package dev.berth.runtime.internal.shared.wire;

import java.util.Map;

/** Something that a test said while it ran. */
public sealed interface Note {

    /** Text written to {@code System.out} or {@code System.err}. */
    record Printed(boolean isError, String text) implements Note {}

    /** An entry published through {@code TestReporter}. */
    record Reported(Map<String, String> entry) implements Note {}

    /** A text for the client's end of a {@code ServerFeature}, which the key names. */
    record Handed(String key, String text) implements Note {}
}
