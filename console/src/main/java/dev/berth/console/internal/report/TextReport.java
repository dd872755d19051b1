package dev.berth.console.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** A line for each test, with the details of those that went wrong, and a verdict in the last line. */
final class TextReport implements Report {
    @Override
    public String mediaType() {
        return "text/plain";
    }

    @Override
    public String heartbeat() {
        return "";
    }

    @Override
    public String tell(Event event) {
        if (event instanceof Event.Result result) {
            String details = switch (result.status()) {
                case PASSED -> "";
                case SKIPPED -> indented(result.problem().message());
                case FAILED, ERROR -> indented(result.problem().stack()) + indented(result.output());
            };
            return String.format(
                                    Locale.ROOT,
                                    "%-7s %s (%d ms)",
                                    result.status().word(),
                                    result.title(),
                                    result.millis())
                            .replaceAll("\\p{Cntrl}", " ")
                    + "\n" + details;
        }
        if (event instanceof Event.Summary summary) {
            return "\n" + (summary.isSuccessful() ? "OK" : "FAILED") + ": tests " + summary.total()
                    + Stream.of(Status.values())
                            .map(status -> ", " + status.word() + " " + summary.count(status))
                            .collect(joining())
                    + (summary.isRolledBack() ? "; rolled back" : "; not rolled back") + "\n";
        }
        return "";
    }

    /** What a test says can then neither pass for a verdict nor steer a terminal. */
    private static String indented(String text) {
        return text.indent(4).replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "\uFFFD");
    }
}
