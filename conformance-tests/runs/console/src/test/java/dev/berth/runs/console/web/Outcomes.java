package dev.berth.runs.console.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class Outcomes {
    static final String MARKUP = "<img src=x onerror=alert(1)> ]]> ?> \"Zoë\" &amp; \u001b[0m";

    @Test
    @Tag("smoke")
    void passes() {
        assertEquals(null, System.getProperty("initialized"));
    }

    @Test
    @DisplayName(MARKUP)
    void fails() {
        System.out.println("printed " + MARKUP);
        throw new AssertionError(MARKUP);
    }

    @Test
    void errs() {
        throw new IllegalStateException("on purpose");
    }

    @Test
    @Disabled("to be counted as skipped")
    void isSkipped() {
        throw new IllegalStateException("It ran");
    }
}
