package dev.berth.spi;

import java.util.function.Supplier;
import org.apiguardian.api.API;

/** The way into a deployment that lives in this JVM. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface LocalAccess {

    /**
     * Runs an action on the calling thread as a request would run: with the class loader of the module that holds the
     * named class as context class loader, and with fresh request, session and conversation scopes.
     */
    <T> T call(String className, Supplier<T> action);
}
