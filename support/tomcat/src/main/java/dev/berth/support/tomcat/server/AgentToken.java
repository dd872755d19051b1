package dev.berth.support.tomcat.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.apiguardian.api.API;

/** The secret with which the client calls the agent. */
@API(status = API.Status.INTERNAL)
public final class AgentToken {
    private AgentToken() {}

    /** Returns what the server keeps of a token. */
    public static String digestOf(String token) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
