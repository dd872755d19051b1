package dev.berth.runs.console.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Passes with each generation of JUnit. */
public abstract class Injected {
    @Inject
    Visits visits;

    @Inject
    Basket basket;

    @RepeatedTest(2)
    void hasARequestScopeOfItsOwn() {
        assertEquals(1, visits.next());
    }

    static class Jupiter extends Injected {
        @Nested
        class Inner {
            @Test
            void hasASession() {
                assertTrue(basket.isEmpty());
            }
        }

        @TestFactory
        Stream<DynamicTest> dynamic() {
            return Stream.of(DynamicTest.dynamicTest("one", () -> assertEquals(1, visits.next())));
        }
    }

    /** Its cases are runners within a runner. */
    @org.junit.runner.RunWith(org.junit.runners.Parameterized.class)
    public static class Four {
        @Inject
        Visits visits;

        @org.junit.runners.Parameterized.Parameter
        public int first;

        @org.junit.runners.Parameterized.Parameters
        public static List<Integer> cases() {
            return List.of(1, 1);
        }

        @org.junit.Test
        public void counts() {
            assertEquals(first, visits.next());
        }
    }

    /** Exists before the run does. */
    public static class Three extends junit.framework.TestCase {
        @Inject
        Visits visits;

        public void testCounts() {
            assertEquals(1, visits.next());
        }

        public void testCountsAgain() {
            assertEquals(1, visits.next());
        }
    }
}
