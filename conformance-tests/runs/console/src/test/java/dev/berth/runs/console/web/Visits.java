package dev.berth.runs.console.web;

import jakarta.enterprise.context.RequestScoped;

/** Counts within one request. */
@RequestScoped
public class Visits {
    private int count;

    public int next() {
        return ++count;
    }
}
