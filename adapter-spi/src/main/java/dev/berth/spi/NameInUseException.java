package dev.berth.spi;

import org.apiguardian.api.API;

/** An archive was not tried, because the server has another of its name. No test can expect this of its archive. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class NameInUseException extends NoVerdictException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception whose message says who has the name. */
    public NameInUseException(String message) {
        super(message);
    }
}
