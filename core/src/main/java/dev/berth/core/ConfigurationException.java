package dev.berth.core;

/** The descriptor, an override or the class path is wrong; the message starts with the place, where there is one. */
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
