package dev.berth.junit.internal.session;

import java.util.List;

/** Throws a test's failure as it is, which may be an error or a checked exception. */
public final class Failures {

    private Failures() {}

    /** Takes every step, and then throws the first failure, with the others as suppressed. */
    public static void afterAll(List<Runnable> steps) {
        Throwable first = null;
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (Throwable thrown) {
                if (first == null) {
                    first = thrown;
                } else {
                    first.addSuppressed(thrown);
                }
            }
        }
        if (first != null) {
            Failures.<RuntimeException>rethrow(first);
        }
    }

    @SuppressWarnings("unchecked") // A test may throw anything, and Jupiter catches anything.
    static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
