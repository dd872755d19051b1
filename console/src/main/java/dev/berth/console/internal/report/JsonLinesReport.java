package dev.berth.console.internal.report;

/** A line of JSON for each event, for those who read while the run goes on. */
final class JsonLinesReport implements Report {
    static final String TYPE = "application/x-ndjson";

    @Override
    public String mediaType() {
        return TYPE;
    }

    @Override
    public String tell(Event event) {
        if (event instanceof Event.Started started) {
            return "{\"started\":" + Json.of(started) + "}\n";
        }
        return event instanceof Event.Result result
                ? "{\"result\":" + Json.of(result) + "}\n"
                : "{\"summary\":" + Json.of((Event.Summary) event) + "}\n";
    }
}
