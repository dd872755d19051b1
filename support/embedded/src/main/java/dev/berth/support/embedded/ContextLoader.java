package dev.berth.support.embedded;

import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Runs code with another context class loader. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ContextLoader {

    private ContextLoader() {}

    /** Runs the action, and then puts the thread's own loader back. */
    public static <T> T call(ClassLoader loader, Supplier<T> action) {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return action.get();
        } finally {
            thread.setContextClassLoader(previous);
        }
    }
}
