package dev.berth.console.internal;

/** Why a request is not carried out, with the HTTP status that says so. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public Refusal(int status, String reason) {
        super(reason);
        this.status = status;
    }

    public static Refusal badRequest(String reason) {
        return new Refusal(400, reason);
    }

    public int status() {
        return status;
    }
}
