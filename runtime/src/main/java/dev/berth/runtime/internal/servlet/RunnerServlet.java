package dev.berth.runtime.internal.servlet;

import dev.berth.runtime.internal.Runner;
import dev.berth.runtime.internal.wire.RunnerAccess;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.security.MessageDigest;

/** Passes commands to the {@link Runner}, for the holder of the deployment's token alone. */
final class RunnerServlet extends HttpServlet {

    private static final long serialVersionUID = 1L;
    private static final int MAX_COMMAND_BYTES = 4 * 1024 * 1024;

    private final byte[] tokenDigest;
    private final transient Runner runner;

    RunnerServlet(byte[] tokenDigest, Runner runner) {
        this.tokenDigest = tokenDigest;
        this.runner = runner;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String token = request.getHeader(RunnerAccess.TOKEN_HEADER);
        if (token == null || !MessageDigest.isEqual(tokenDigest, RunnerAccess.digest(token))) {
            response.setStatus(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        byte[] outcome = runner.apply(request.getInputStream().readNBytes(MAX_COMMAND_BYTES));
        // Each test has a session of its own, whose beans should not wait for a time-out.
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
        // The test may have used the injected response.
        response.reset();
        response.setContentType("application/octet-stream");
        // With its length told, the answer would be complete, and the archive undeployed, before the request has ended.
        response.getOutputStream().write(outcome);
    }
}
