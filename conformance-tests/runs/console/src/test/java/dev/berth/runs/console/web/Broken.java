package dev.berth.runs.console.web;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import org.junit.jupiter.api.Test;

/** Needs a class that the archive lacks. */
class Broken {
    @Test
    void needs(org.openqa.selenium.By missing) {
        assertNotNull(missing);
    }
}
