package dev.berth.runtime.internal.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/** Hands a request straight to the runner, past the rest of the chain. */
public final class RunnerFilter implements Filter {

    private final Servlet runner;

    public RunnerFilter(Servlet runner) {
        this.runner = runner;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        runner.service(request, response);
    }
}
