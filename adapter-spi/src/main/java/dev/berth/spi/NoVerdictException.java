package dev.berth.spi;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An archive was not deployed, but the server has not judged it either: the adapter does not take its kind, or could not
 * hand it over. No test can expect this of its archive.
 */
@API(status = API.Status.STABLE, since = "0.1.0")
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
