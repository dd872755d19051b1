package dev.berth.console.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.berth.console.internal.Refusal;
import dev.berth.console.internal.discovery.Catalog;
import dev.berth.console.internal.discovery.Selection;
import dev.berth.console.internal.discovery.TestName;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The fields of a request for a run, from its query and its body. Servers differ in their charsets and limits, so it reads them itself. */
final class Form {
    private static final int MAX_BYTES = 256 * 1024;
    private static final String PARAMETER = "param.";
    private static final List<String> KNOWN = List.of("class", "method", "tag", "rollback");

    private final Map<String, List<String>> fields = new LinkedHashMap<>();

    Form(HttpServletRequest request) throws IOException {
        byte[] body = request.getContentLengthLong() > MAX_BYTES
                ? new byte[MAX_BYTES + 1]
                : request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            throw new Refusal(413, "The request is larger than the limit of 256 KB");
        }
        if (body.length > 0
                && !String.valueOf(request.getContentType())
                        .toLowerCase(Locale.ROOT)
                        .startsWith("application/x-www-form-urlencoded")) {
            throw new Refusal(415, "A body must be application/x-www-form-urlencoded");
        }
        for (String field :
                (requireNonNullElse(request.getQueryString(), "") + "&" + new String(body, UTF_8)).split("&", -1)) {
            if (!field.isEmpty()) {
                add(field.split("=", 2));
            }
        }
    }

    /** A mistyped name would run more tests than were meant, or keep their data. */
    private void add(String[] field) {
        String name = decode(field[0]);
        if (!KNOWN.contains(name) && !name.matches("(?s)param\\..+")) {
            throw Refusal.badRequest(
                    "A run has no field '" + name + "'. It has class, method, tag, rollback and param.NAME");
        }
        fields.computeIfAbsent(name, absent -> new ArrayList<>()).add(field.length == 2 ? decode(field[1]) : "");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.badRequest("A % in the request begins no escape. Write it as %25");
        }
    }

    Selection selection(Catalog catalog) {
        return new Selection(catalog, all("class").stream().map(TestName::parse).toList(), all("method"), all("tag"));
    }

    Optional<Boolean> rollback() {
        return one("rollback").map(value -> switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Refusal.badRequest("rollback is '" + value + "', and must be true or false");
        });
    }

    Map<String, String> parameters() {
        return fields.keySet().stream()
                .filter(name -> name.startsWith(PARAMETER))
                .collect(Collectors.toMap(
                        name -> name.substring(PARAMETER.length()),
                        name -> one(name).orElseThrow()));
    }

    private List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    private Optional<String> one(String name) {
        if (all(name).size() > 1) {
            throw Refusal.badRequest(name + " is given more than once");
        }
        return all(name).stream().findFirst();
    }
}
