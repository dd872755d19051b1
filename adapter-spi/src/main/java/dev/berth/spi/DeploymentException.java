package dev.berth.spi;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A running server rejected an archive. */
@API(status = API.Status.STABLE, since = "0.1.0")
public class DeploymentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] reportedTypes;

    /** Creates an exception whose message holds the server's own words. */
    public DeploymentException(String message) {
        this(message, null);
    }

    /** Creates an exception that keeps the server's own failure as its cause. */
    public DeploymentException(String message, @Nullable Throwable cause) {
        this(message, cause, List.of());
    }

    /** Creates an exception for a server that reports text, with the names of the exception classes that it meant. */
    public DeploymentException(String message, @Nullable Throwable cause, List<String> reportedTypes) {
        super(message, cause);
        this.reportedTypes = reportedTypes.toArray(String[]::new);
    }

    /** Returns the names of the exception classes that the server reported as text, outermost first. */
    public List<String> reportedTypes() {
        return List.of(reportedTypes);
    }
}
