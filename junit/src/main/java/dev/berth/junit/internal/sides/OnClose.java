package dev.berth.junit.internal.sides;

import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs an action when an extension context ends, whether or not Jupiter is set to close plain AutoCloseables. */
@SuppressWarnings({"deprecation", "try"})
public record OnClose<T extends AutoCloseable>(T resource)
        implements AutoCloseable, ExtensionContext.Store.CloseableResource {

    @Override
    public void close() throws Exception {
        resource.close();
    }
}
