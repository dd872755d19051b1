package dev.berth.support.glassfish;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the reports of the REST interface. */
final class JsonReports {
    private JsonReports() {}

    /** Returns nothing if the text is no report. */
    static Optional<ActionReport> parse(String body) {
        try {
            return JsonParser.parseString(body) instanceof JsonObject json && json.has("exit_code")
                    ? Optional.of(report(json))
                    : Optional.empty();
        } catch (JsonParseException notJson) {
            return Optional.empty();
        }
    }

    private static ActionReport report(JsonObject json) {
        // What an instance of a cluster has to say is in a report of its own.
        List<ActionReport> subReports = reports(json, "subReports");
        String exitCode = text(json.get("exit_code"));
        String message = text(json.get("message"));
        List<String> warnings = subReports.stream()
                .flatMap(report -> report.succeeded() ? report.warnings().stream() : Stream.of(report.message()))
                .toList();
        return new ActionReport(
                !exitCode.equals("FAILURE") && subReports.stream().allMatch(ActionReport::succeeded),
                warnings.stream().reduce(message, (all, next) -> all.contains(next) ? all : all + "\n" + next),
                properties(json),
                reports(json, "children"),
                warnings.isEmpty() && exitCode.equals("WARNING") ? List.of(message) : warnings);
    }

    private static Map<String, String> properties(JsonObject json) {
        Map<String, String> properties = new TreeMap<>();
        for (String member : List.of("extraProperties", "properties")) {
            if (json.get(member) instanceof JsonObject values) {
                values.asMap().forEach((name, value) -> properties.put(name, text(value)));
            }
        }
        if (json.get("extraProperties") instanceof JsonObject extra && extra.has("instanceList")) {
            extra.getAsJsonArray("instanceList")
                    .forEach(instance -> properties.put(
                            text(instance.getAsJsonObject().get("name")),
                            text(instance.getAsJsonObject().get("status"))));
        }
        return properties;
    }

    private static List<ActionReport> reports(JsonObject json, String member) {
        return json.has(member)
                ? json.getAsJsonArray(member).asList().stream()
                        .map(part -> report(part.getAsJsonObject()))
                        .toList()
                : List.of();
    }

    private static String text(@Nullable JsonElement value) {
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
    }
}
