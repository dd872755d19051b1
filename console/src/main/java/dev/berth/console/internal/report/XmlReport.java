package dev.berth.console.internal.report;

import static java.util.stream.Collectors.joining;

import dev.berth.runtime.internal.shared.XmlText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** JUnit XML as Surefire writes it. The suites come at the end; until then, a processing instruction tells each result. */
final class XmlReport implements Report {
    private final List<Event.Result> results = new ArrayList<>();
    private String before = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    @Override
    public String mediaType() {
        return "application/xml";
    }

    @Override
    public String heartbeat() {
        return piece("\n");
    }

    @Override
    public String tell(Event event) {
        if (event instanceof Event.Result result) {
            results.add(result);
            return piece("<?berth " + result.status().word() + " "
                    + result.title().replaceAll("[^\\p{L}\\p{N}_$.()\\[\\] ]", "_") + "?>\n");
        }
        if (event instanceof Event.Summary) {
            return piece(results.stream()
                    .collect(Collectors.groupingBy(
                            result -> result.test().className(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(XmlReport::suite)
                    .collect(joining("", "<testsuites" + totals(results) + ">\n", "</testsuites>\n")));
        }
        return "";
    }

    private String piece(String text) {
        String piece = before + text;
        before = "";
        return piece;
    }

    private static String suite(List<Event.Result> tests) {
        return tests.stream()
                .map(XmlReport::test)
                .collect(joining(
                        "",
                        "<testsuite" + attribute("name", tests.get(0).test().className()) + totals(tests) + ">\n",
                        "</testsuite>\n"));
    }

    private static String totals(List<Event.Result> tests) {
        Function<Status, Long> count =
                status -> tests.stream().filter(test -> test.status() == status).count();
        return attribute("tests", tests.size())
                + attribute("failures", count.apply(Status.FAILED))
                + attribute("errors", count.apply(Status.ERROR))
                + attribute("skipped", count.apply(Status.SKIPPED))
                + time(tests.stream().mapToLong(Event.Result::millis).sum());
    }

    private static String test(Event.Result test) {
        String message = attribute("message", test.problem().message());
        String details = message + attribute("type", test.problem().type()) + ">"
                + XmlText.escape(test.problem().stack());
        return "  <testcase" + attribute("name", test.name())
                + attribute("classname", test.test().className()) + time(test.millis()) + ">"
                + switch (test.status()) {
                    case PASSED -> "";
                    case SKIPPED -> "<skipped" + message + "/>";
                    case FAILED -> "<failure" + details + "</failure>";
                    case ERROR -> "<error" + details + "</error>";
                }
                + (test.output().isEmpty() ? "" : "<system-out>" + XmlText.escape(test.output()) + "</system-out>")
                + "</testcase>\n";
    }

    private static String time(long millis) {
        return attribute("time", BigDecimal.valueOf(millis, 3));
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + XmlText.escapeAttribute(value.toString()) + "\"";
    }
}
