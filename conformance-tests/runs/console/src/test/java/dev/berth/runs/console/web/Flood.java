package dev.berth.runs.console.web;

import org.junit.jupiter.api.RepeatedTest;

class Flood {
    @RepeatedTest(200)
    void prints() {
        System.out.print("x".repeat(200_000));
    }
}
