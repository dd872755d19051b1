package dev.berth.runs.console.web;

/** Tells if it is ever initialized. */
class NoChecks {
    static {
        System.setProperty("initialized", "NoChecks");
    }
}
