package dev.berth.console.internal.report;

import static dev.berth.runtime.internal.shared.JsonText.quote;
import static java.util.stream.Collectors.joining;

import dev.berth.console.internal.discovery.Catalog;
import dev.berth.console.internal.discovery.TestName;
import dev.berth.runtime.internal.shared.JsonText;
import java.util.stream.Stream;

/** Writes the console's objects as JSON. */
public final class Json {
    private Json() {}

    public static String of(Catalog catalog, String application, boolean canRollBack) {
        return "{\"application\":" + quote(application) + ",\"canRollBack\":" + canRollBack
                + catalog.entries().stream()
                        .map(entry -> "{" + members(entry.name())
                                + entry.tags().stream()
                                        .sorted()
                                        .map(JsonText::quote)
                                        .collect(joining(",", ",\"tags\":[", "]}")))
                        .collect(joining(",", ",\"tests\":[", "]"))
                + catalog.broken().keySet().stream()
                        .map(JsonText::quote)
                        .collect(joining(",", ",\"broken\":[", "]}\n"));
    }

    static String of(Event.Started started) {
        return "{\"title\":" + quote(started.title()) + ",\"total\":" + started.total() + "}";
    }

    static String of(Event.Result result) {
        return "{"
                + String.join(
                        ",",
                        members(result.test()),
                        member("name", result.name()),
                        member("displayName", result.label()),
                        member("status", result.status().word()),
                        "\"millis\":" + result.millis(),
                        member("type", result.problem().type()),
                        member("message", result.problem().message()),
                        member("stack", result.problem().stack()),
                        member("output", result.output()))
                + "}";
    }

    static String of(Event.Summary summary) {
        return "{\"successful\":" + summary.isSuccessful() + ",\"tests\":" + summary.total()
                + Stream.of(Status.values())
                        .map(status -> "," + quote(status.word()) + ":" + summary.count(status))
                        .collect(joining())
                + ",\"millis\":" + summary.millis() + ",\"rolledBack\":" + summary.isRolledBack() + "}";
    }

    private static String members(TestName test) {
        return member("class", test.className()) + "," + member("method", test.method());
    }

    private static String member(String name, String value) {
        return quote(name) + ":" + quote(value);
    }
}
