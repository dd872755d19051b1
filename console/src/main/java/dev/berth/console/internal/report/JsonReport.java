package dev.berth.console.internal.report;

/** One object, with the results and then the summary. */
final class JsonReport implements Report {
    private String before = "{\"tests\":[\n";

    @Override
    public String mediaType() {
        return "application/json";
    }

    @Override
    public String tell(Event event) {
        if (event instanceof Event.Result result) {
            String text = before + Json.of(result);
            before = ",\n";
            return text;
        }
        return event instanceof Event.Summary summary ? "\n],\"summary\":" + Json.of(summary) + "}\n" : "";
    }
}
