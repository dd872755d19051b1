package dev.berth.runtime.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Where the runner is in a web module, and how it knows its client. */
public final class RunnerAccess {

    /** The runner's path below the context root. */
    public static final String PATH = "berth-runner";

    public static final String TOKEN_HEADER = "X-Berth-Token";

    /** Holds the token's digest rather than the token, so that an exported archive gives nothing away. */
    public static final String DIGEST_FILE = "WEB-INF/berth-runner.sha256";

    private RunnerAccess() {}

    public static byte[] digest(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
