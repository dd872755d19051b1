package dev.berth.spi;

import org.jspecify.annotations.Nullable;

/** A running server rejected an archive. */
public class DeploymentException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message holds the server's own words. */
    public DeploymentException(String message) {
        super(message);
    }

    /** Creates an exception that keeps the server's own failure as its cause. */
    public DeploymentException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
