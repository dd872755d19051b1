package dev.berth.spi;

import org.jspecify.annotations.Nullable;

/**
 * An archive was not deployed, but the server has not judged it either: the adapter does not take its kind, or could not
 * hand it over. No test can expect this of its archive.
 */
public class NoVerdictException extends DeploymentException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message says what was in the way. */
    public NoVerdictException(String message) {
        super(message);
    }

    /** Creates an exception that keeps what was in the way as its cause. */
    public NoVerdictException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
