package dev.berth.runs.console.web;

import org.junit.jupiter.api.Test;

import static org.junit.jupiter.api.Assertions.assertNotNull;
/** Needs a class that the archive lacks. */
class Broken {
    @Test void needs(org.openqa.selenium.By missing) { assertNotNull(missing); }
}
