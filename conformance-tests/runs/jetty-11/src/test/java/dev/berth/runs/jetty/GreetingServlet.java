package dev.berth.runs.jetty;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Answers with what a bean says. */
@jakarta.servlet.annotation.WebServlet("/greeting")
public class GreetingServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Inject
    transient Greeter greeter;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getWriter().print(greeter.getGreeting());
    }

    /** The bean. */
    @jakarta.inject.Named("greeter")
    @ApplicationScoped
    public static class Greeter {
        public String getGreeting() {
            return "Hello";
        }
    }
}
