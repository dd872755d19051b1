package dev.berth.console.internal.report;

import static java.util.Objects.requireNonNullElse;

import dev.berth.console.internal.Refusal;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the events of one run into the pieces of one document. */
public interface Report {
    String mediaType();

    /** Returns what can be written now. */
    String tell(Event event);

    /** Returns what keeps a connection open and adds nothing to the document. */
    default String heartbeat() {
        return "\n";
    }

    /** Chooses by an {@code Accept} header. */
    static Report accepted(@Nullable String header) {
        return Stream.of(requireNonNullElse(header, "")
                        .toLowerCase(Locale.ROOT)
                        .replace(" ", "")
                        .split(","))
                .filter(range -> qualityOf(range) > 0)
                .sorted(Comparator.comparingDouble(Report::qualityOf)
                        .reversed()
                        .thenComparing(range -> range.contains("*")))
                .flatMap(range -> Stream.<Report>ofNullable(
                        switch (range.replaceFirst(";.*", "")) {
                            case "", "*/*", "text/*", "text/plain" -> new TextReport();
                            case "application/json", "application/*" -> new JsonReport();
                            case JsonLinesReport.TYPE -> new JsonLinesReport();
                            case "application/xml", "text/xml" -> new XmlReport();
                            default -> null;
                        }))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        406, "Accept text/plain, application/json, application/x-ndjson or application/xml"));
    }

    private static double qualityOf(String range) {
        Matcher quality = Pattern.compile(";q=(\\d?\\.?\\d+)").matcher(range);
        return quality.find() ? Double.parseDouble(quality.group(1)) : 1;
    }
}
