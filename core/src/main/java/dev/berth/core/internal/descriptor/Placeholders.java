package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import java.io.File;
import java.net.URL;
import java.util.Optional;
import java.util.stream.Stream;

/** Replaces {@code ${...}}. What a placeholder yields is plain text and is never searched for more. */
public final class Placeholders {

    private static final int MAX_DEPTH = 64;

    private final DescriptorEnvironment environment;

    Placeholders(DescriptorEnvironment environment) {
        this.environment = environment;
    }

    String resolve(Value value) {
        return expand(value.text(), value.origin(), 0).strip();
    }

    /** For entries that may not be selected, and so must not be judged yet. */
    String resolveOrKeep(Value value) {
        try {
            return resolve(value);
        } catch (ConfigurationException unresolved) {
            return value.text();
        }
    }

    private String expand(String text, Origin origin, int depth) {
        if (depth > MAX_DEPTH) {
            throw origin.error("placeholders are nested deeper than the limit of " + MAX_DEPTH);
        }
        StringBuilder result = new StringBuilder();
        int position = 0;
        for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", position)) {
            int end = indexOutsideBraces(text, '}', start + 2);
            if (end < 0) {
                throw origin.error("a placeholder opened with '${' is not closed with '}'");
            }
            result.append(text, position, start).append(evaluate(text.substring(start + 2, end), origin, depth + 1));
            position = end + 1;
        }
        return result.append(text, position, text.length()).toString();
    }

    private String evaluate(String expression, Origin origin, int depth) {
        if (expression.equals("/")) {
            return File.separator;
        }
        if (expression.equals(":")) {
            return File.pathSeparator;
        }
        int colon = indexOutsideBraces(expression, ':', 0);
        String keys = expand(colon < 0 ? expression : expression.substring(0, colon), origin, depth);
        Optional<String> found = Stream.of(keys.split(",", -1))
                .flatMap(key -> lookUp(key.strip()).stream())
                .findFirst();
        if (found.isEmpty() && colon < 0) {
            if (environment.isForArquillian()) {
                return "${" + expression + "}";
            }
            throw origin.error(unset(keys));
        }
        return found.orElseGet(() -> expand(expression.substring(colon + 1), origin, depth));
    }

    private Optional<String> lookUp(String key) {
        if (key.startsWith("classpath(") && key.endsWith(")")) {
            String resource = key.substring("classpath(".length(), key.length() - 1);
            return Optional.ofNullable(environment.classLoader().getResource(resource))
                    .map(URL::toString);
        }
        return Optional.ofNullable(environment.properties().get(key))
                .or(() -> key.startsWith("env.")
                        ? Optional.ofNullable(environment.variables().get(key.substring("env.".length())))
                        : Optional.empty());
    }

    private static String unset(String keys) {
        String remedy = "Pass -D" + keys.split(",", -1)[0] + "=...";
        if (keys.startsWith("classpath(")) {
            remedy = "Put that resource on the class path";
        } else if (keys.startsWith("env.")) {
            remedy = "Set that environment variable";
        }
        return "the placeholder ${" + keys + "} is not set. " + remedy + ", or give a default: ${" + keys + ":value}";
    }

    private static int indexOutsideBraces(String text, char wanted, int from) {
        int depth = 0;
        for (int i = from; i < text.length(); i++) {
            char next = text.charAt(i);
            if (depth == 0 && next == wanted) {
                return i;
            }
            if (text.startsWith("${", i)) {
                depth++;
            } else if (next == '}') {
                depth--;
            }
        }
        return -1;
    }
}
