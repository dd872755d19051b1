package dev.berth.runtime.internal.servlet;

import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.function.Predicate;

/** Tells whether a request has the deployment's token. */
final class TokenCheck implements Predicate<HttpServletRequest> {
    private final byte[] digest;

    TokenCheck(byte[] digest) {
        this.digest = digest.clone();
    }

    @Override
    public boolean test(HttpServletRequest request) {
        String token = request.getHeader(RunnerAccess.TOKEN_HEADER);
        return token != null && MessageDigest.isEqual(digest, RunnerAccess.digest(token));
    }
}
