package dev.berth.spi;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A container could not be started, reached or stopped. */
@API(status = API.Status.STABLE, since = "0.1.0")
public class ContainerException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message says what was tried and what to change. */
    public ContainerException(String message) {
        super(message);
    }

    /** Creates an exception that keeps the server's own failure as its cause. */
    public ContainerException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
