package dev.berth.console.internal.report;

import java.util.Locale;

/** How a test has ended. An assertion makes it fail; anything else that it throws is an error. */
public enum Status {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
