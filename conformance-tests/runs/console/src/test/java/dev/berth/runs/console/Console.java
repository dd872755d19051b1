package dev.berth.runs.console;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Iterator;

/** A client of the console. */
record Console(URI application) {
    static final String TOKEN = System.getProperty("berth.console.token");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    HttpRequest.Builder to(String route) {
        return HttpRequest.newBuilder(application.resolve("berth/" + route)).timeout(Duration.ofSeconds(60));
    }

    HttpRequest.Builder post(String route) {
        return to(route).header("X-Berth-Token", TOKEN).POST(HttpRequest.BodyPublishers.noBody());
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    String run(String query, String format) throws IOException, InterruptedException {
        return send(post("run?" + query).header("Accept", format)).body();
    }

    String run(String query) throws IOException, InterruptedException {
        return run(query, "text/plain");
    }

    /** Returns the events of a run as they come. */
    Iterator<String> follow(String query) throws IOException, InterruptedException {
        return HTTP.send(
                        post("run?" + query)
                                .header("Accept", "application/x-ndjson")
                                .build(),
                        HttpResponse.BodyHandlers.ofLines())
                .body()
                .iterator();
    }
}
