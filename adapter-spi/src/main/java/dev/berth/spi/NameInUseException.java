package dev.berth.spi;

/** An archive was not tried, because the server has another of its name. No test can expect this of its archive. */
public final class NameInUseException extends NoVerdictException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message says who has the name. */
    public NameInUseException(String message) {
        super(message);
    }
}
