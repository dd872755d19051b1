package dev.berth.junit.internal.session;

import dev.berth.core.internal.shared.util.Cleanups;
import java.util.List;

/** Throws a test's failure as it is, which may be an error or a checked exception. */
public final class Failures {

    private Failures() {}

    /** Takes every step, and then throws the first failure, with the others as suppressed. */
    public static void afterAll(List<Runnable> steps) {
        try (Cleanups lastFirst = new Cleanups()) {
            for (int index = steps.size() - 1; index >= 0; index--) {
                lastFirst.add(steps.get(index));
            }
        }
    }

    @SuppressWarnings("unchecked") // A test may throw anything, and Jupiter catches anything.
    static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
