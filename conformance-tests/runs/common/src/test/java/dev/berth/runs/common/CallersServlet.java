package dev.berth.runs.common;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;

/** Answers with its callers, its process's id, or the system property that the query names. */
@WebServlet("/callers")
public class CallersServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String query = Objects.requireNonNullElse(request.getQueryString(), "");
        response.getWriter()
                .print(
                        switch (query) {
                            case "" -> new Callers().all();
                            case "pid" -> String.valueOf(ProcessHandle.current().pid());
                            default -> System.getProperty(query);
                        });
    }
}
