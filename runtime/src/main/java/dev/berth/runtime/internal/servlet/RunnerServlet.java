package dev.berth.runtime.internal.servlet;

import dev.berth.runtime.internal.shared.runner.Runner;
import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import dev.berth.runtime.internal.shared.wire.Wire;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;

/** Passes commands to the {@link Runner}, for the holder of the deployment's token alone. */
final class RunnerServlet extends HttpServlet {

    private static final long serialVersionUID = 1L;

    private final transient TokenCheck token;
    private final transient Runner runner;

    RunnerServlet(TokenCheck token, Runner runner) {
        this.token = token;
        this.runner = runner;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!token.test(request)) {
            // Liberty lets a request for an open path go on after the application's mechanism has refused it.
            if (response.getStatus() < HttpServletResponse.SC_BAD_REQUEST) {
                response.setStatus(HttpServletResponse.SC_FORBIDDEN);
            }
            return;
        }
        // A test that authenticates its request is to meet the application's mechanism.
        request.removeAttribute(SidePathListener.EXEMPT);
        if (request.getHeader(RunnerAccess.GREETING_HEADER) != null) {
            // A mechanism that checks a signature uses the body up, as it would a command.
            if (request.getInputStream().read() >= 0) {
                response.setHeader(RunnerAccess.GREETING_HEADER, "ready");
            }
            return;
        }
        byte[] outcome = runner.apply(Wire.read(request.getInputStream()));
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
