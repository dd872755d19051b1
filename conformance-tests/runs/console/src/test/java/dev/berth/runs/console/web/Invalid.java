package dev.berth.runs.console.web;

/** JUnit 4 refuses it, and so tells nothing of its categories. */
public class Invalid {
    @org.junit.Test
    void isNotPublic() {
        throw new IllegalStateException("It ran");
    }
}
