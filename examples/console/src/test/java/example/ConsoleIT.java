package example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConsoleIT {
    private static String run(String query) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(System.getProperty("application") + "berth/run?" + query))
                .header("X-Berth-Token", System.getProperty("token"))
                .header("Accept", "application/json")
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Test
    void oneTestPassesOneFailsAndOneErrs() throws Exception {
        String report = run("class=example.staging.TillChecks&param.product=Cocoa");

        assertTrue(report.contains("\"passed\":1,\"failed\":1,\"error\":1"), report);
        assertTrue(report.contains("Sold Cocoa"), report);
    }

    @Test
    void onlyARunWithoutRollbackChangesTheDatabase() throws Exception {
        String sale = "tag=smoke&param.product=Milk";

        for (String query : List.of(sale, sale, sale + "&rollback=false")) {
            String report = run(query);
            assertTrue(report.contains("\"successful\":true"), report);
        }
        String report = run(sale);
        assertTrue(report.contains("expected: <1> but was: <2>"), report);
    }

    @Test
    void remoteTestHasWrittenItsReport() throws IOException {
        String report = Files.readString(Path.of("target/berth-reports/TEST-example.staging.TillChecks.xml"));

        assertTrue(report.contains("Sold Tea"), report);
    }
}
