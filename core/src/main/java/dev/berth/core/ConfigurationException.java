package dev.berth.core;

import org.apiguardian.api.API;

/** The descriptor, an override or the class path is wrong; the message starts with the place, where there is one. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class ConfigurationException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message says what to change. */
    public ConfigurationException(String message) {
        super(message);
    }

    /** Creates an exception that keeps the underlying failure. */
    public ConfigurationException(String message, Throwable cause) {
        super(message, cause);
    }
}
