package example;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** A browser with one session, which it takes to whichever node it is sent. */
final class Visitor {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    String visit(URI node) throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(node.resolve("visits")).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
