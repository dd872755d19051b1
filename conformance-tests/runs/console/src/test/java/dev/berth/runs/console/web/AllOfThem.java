package dev.berth.runs.console.web;

import junit.framework.JUnit4TestAdapter;
import junit.framework.TestSuite;

/** A suite as JUnit 3 has them. */
public final class AllOfThem {
    private AllOfThem() {}

    public static junit.framework.Test suite() {
        TestSuite all = new TestSuite("all");
        all.addTestSuite(Injected.Three.class);
        all.addTest(new JUnit4TestAdapter(Injected.Four.class));
        return all;
    }
}
