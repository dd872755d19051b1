package dev.berth.runs.console;

import static dev.berth.runs.console.Applications.WEB;
import static dev.berth.runs.console.Console.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.json.Json;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** What holds on each server. */
@BerthTest
abstract class ConsoleContract {
    static final String OUTCOMES = "class=" + WEB + ".Outcomes";
    static final String MARKUP = "<img src=x onerror=alert(1)> ]]> ?> \"Zoë\" &amp; ";

    Console console;

    @BeforeEach
    void connect(@BerthResource URI application) {
        console = new Console(application);
    }

    @Test
    void tellsEachOutcomeInText() throws Exception {
        assertThat(console.run(OUTCOMES, "*/*"))
                .contains(
                        "passed  " + WEB + ".Outcomes.passes",
                        "failed  " + WEB + ".Outcomes.fails",
                        "    java.lang.IllegalStateException: on purpose",
                        "printed " + MARKUP)
                .contains("\nFAILED: tests 4, passed 1, failed 1, error 1, skipped 1")
                .contains("Outcomes.errs(Outcomes.java")
                .doesNotContain("\u001b", "dev.berth.console.internal");
    }

    @Test
    void tellsThemInJson() throws Exception {
        Map<String, Object> report =
                new Json().toType(console.run(OUTCOMES, "text/html, application/json;q=0.9, */*;q=0.1"), Json.MAP_TYPE);

        assertThat(report.get("summary"))
                .extracting("successful", "tests", "passed", "failed", "error", "skipped")
                .containsExactly(false, 4L, 1L, 1L, 1L, 1L);
        assertThat((List<?>) report.get("tests"))
                .extracting("name", "status", "message")
                .contains(tuple("fails", "failed", MARKUP + "\u001b[0m"));
    }

    @Test
    void tellsThemInXml() throws Exception {
        Document report = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(console.run(OUTCOMES, "application/xml"))));
        XPath path = XPathFactory.newDefaultInstance().newXPath();

        assertThat(path.evaluate(
                        "concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@errors, //testsuite/@skipped)",
                        report))
                .isEqualTo("4111");
        assertThat(path.evaluate("//testcase[@name='fails']/failure/@message", report))
                .startsWith(MARKUP);
        assertThat(path.evaluate("//testcase[@name='fails']/system-out", report))
                .startsWith("printed " + MARKUP);
        assertThat(path.evaluate("//testcase[@name='errs']/error/@type", report))
                .isEqualTo("java.lang.IllegalStateException");
    }

    @ParameterizedTest
    @CsvSource({
        "Injected$Jupiter, 4",
        "Injected$Jupiter$Inner, 1",
        "Injected$Four, 2",
        "Injected$Four&method=counts, 2",
        "Injected$Three, 2",
        "Injected$Three%23testCounts, 1",
        "Outcomes&method=passes, 1",
        "Outcomes&tag=smoke, 1",
        "AllOfThem, 4"
    })
    void selectsAndInjectsTheTestsOfEachGeneration(String selection, int tests) throws Exception {
        assertThat(console.run("class=" + WEB + "." + selection)).contains("OK: tests " + tests + ", passed " + tests);
    }

    @ParameterizedTest
    @CsvSource({
        "class=java.lang.Runtime, 404, no test class",
        "class=" + WEB + ".NoChecks, 404, no test class",
        "class=Outcomes, 404, Give its whole name",
        OUTCOMES + "&method=none, 400, No test is selected",
        OUTCOMES + "&tag=none, 400, No test is selected",
        "tag=((, 400, tag expression",
        "clas=Outcomes, 400, no field 'clas'",
        "rollback=maybe, 400, true or false",
        "param.a=1&param.a=2, 400, more than once"
    })
    void refusesAWrongRun(String query, int status, String reason) throws Exception {
        HttpResponse<String> answer = send(console.post("run?" + query));

        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        assertThat(answer.body()).contains(reason);
        assertThat(console.run(OUTCOMES + "&method=passes")).contains("OK: tests 1");
    }

    @Test
    void refusesALargeRequest() throws Exception {
        assertThat(send(console.post("run").POST(HttpRequest.BodyPublishers.ofString("x".repeat(256 * 1024 + 1))))
                        .statusCode())
                .isEqualTo(413);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "tests", "cancel", "other"})
    void needsTheTokenInItsHeader(String route) throws Exception {
        for (HttpRequest.Builder request : List.of(
                console.to(route),
                console.to(route + "?token=" + Console.TOKEN).header("Cookie", "token=" + Console.TOKEN),
                console.to(route).header("X-Berth-Token", Console.TOKEN + "x"),
                console.to(route).header("Authorization", "Bearer " + Console.TOKEN + "x"))) {
            assertThat(send(request.POST(HttpRequest.BodyPublishers.noBody())).statusCode())
                    .isEqualTo(401);
        }
    }

    @Test
    void takesTheTokenAsABearerToo() throws Exception {
        assertThat(send(console.to("tests").header("Authorization", "Bearer " + Console.TOKEN))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void runsNothingOnAGet() throws Exception {
        assertThat(send(console.post("run").GET()).statusCode()).isEqualTo(405);
    }

    @Test
    void servesItsPageUnderAStrictPolicyAndLeavesTheRestToTheApplication() throws Exception {
        HttpResponse<String> page = send(console.to(""));

        assertThat(page.body()).contains("<title>Berth console</title>");
        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
        assertThat(send(console.to("../berth")).headers().firstValue("Location").orElseThrow())
                .endsWith("berth/");
        assertThat(send(console.to("../other")).statusCode()).isEqualTo(418);
    }

    @Test
    void givesParametersToOneRunAlone() throws Exception {
        String query = "class=" + WEB + ".Parameters";

        assertThat(console.run(query + "&param.count=3&param.name=Zo%C3%AB+%26", "application/json"))
                .contains("Zoë & has 3");
        assertThat(console.run(query + "&param.count=4", "application/json")).contains("nobody has 4");
        assertThat(console.run(query)).contains("The run has no parameter 'count'");
    }

    @Test
    void tellsOfAClassThatCannotBeLoaded() throws Exception {
        assertThat(console.run("class=" + WEB + ".Broken")).contains("NoClassDefFoundError", "FAILED: tests 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tag=smoke", "method=passes"})
    void doesNotLetAFilterHideAnInvalidClass(String filter) throws Exception {
        assertThat(console.run(OUTCOMES + "&class=" + WEB + ".Invalid&" + filter))
                .contains("should be public", "FAILED: tests 2, passed 1");
    }

    @Test
    void boundsItsOutput() throws Exception {
        String report = console.run("class=" + WEB + ".Flood", "application/json");

        assertThat(report.length()).isLessThan(9 * 1024 * 1024);
        assertThat(report.contains("\"passed\":200") && report.contains("past the limit"))
                .isTrue();
    }

    @Test
    void tellsResultsAsTheyComeAndTakesOneRunAtATimeUntilItIsCancelled() throws Exception {
        Iterator<String> events = console.follow("class=" + WEB + ".Waiting");
        assertThat(until("Waiting.second", events)).contains("before the wait");

        assertThat(send(console.post("run?" + OUTCOMES)).statusCode()).isEqualTo(409);
        send(console.post("cancel"));

        assertThat(until("summary", events))
                .contains("The run was cancelled", "\"successful\":false")
                .doesNotContain("It ran");
        assertThat(console.run(OUTCOMES + "&method=passes")).contains("OK: tests 1");
    }

    static String until(String wanted, Iterator<String> events) {
        StringBuilder seen = new StringBuilder();
        while (seen.indexOf(wanted) < 0) {
            seen.append(events.next());
        }
        return seen.toString();
    }
}
