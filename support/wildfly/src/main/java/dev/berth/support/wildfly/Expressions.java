package dev.berth.support.wildfly;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Resolves the {@code ${name:default}} of WildFly's configuration as the server will. */
final class Expressions {
    private static final Pattern INNERMOST = Pattern.compile("\\$\\{([^:{}]+)(?::([^{}]*))?}");
    private static final int MAX_DEPTH = 10;

    private final Map<String, String> properties = new HashMap<>();

    /** Takes the properties from the {@code -D} among some arguments, and from the {@code -b} that stand for them. */
    Expressions(List<String> arguments) {
        for (int index = 0; index < arguments.size(); index++) {
            String[] parts = arguments.get(index).split("=", 2);
            if (parts[0].startsWith("-D") && parts.length == 2) {
                properties.put(parts[0].substring(2), parts[1]);
            } else if (parts[0].startsWith("-b") && (parts.length == 2 || index + 1 < arguments.size())) {
                properties.put(
                        "jboss.bind.address" + (parts[0].equals("-b") ? "" : "." + parts[0].substring(2)),
                        parts.length == 2 ? parts[1] : arguments.get(index + 1));
            }
        }
    }

    Optional<String> property(String name) {
        return Optional.ofNullable(properties.get(name))
                .or(() -> Optional.ofNullable(System.getenv(
                        name.startsWith("env.")
                                ? name.substring("env.".length())
                                : name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT))));
    }

    /** The name of the user's property that decides a text, if one does. */
    Optional<String> decidedBy(String text) {
        return INNERMOST
                .matcher(text)
                .results()
                .flatMap(this::namesIn)
                .filter(name -> property(name).isPresent())
                .findFirst();
    }

    /** Whether an argument decides a text, rather than the environment, which may be set for another server. */
    boolean isChosenByArgument(String text) {
        return INNERMOST.matcher(text).results().flatMap(this::namesIn).anyMatch(properties::containsKey);
    }

    OptionalInt number(String text) {
        String resolved = resolve(text);
        return resolved.matches("\\d{1,5}") ? OptionalInt.of(Integer.parseInt(resolved)) : OptionalInt.empty();
    }

    String resolve(String text) {
        String resolved = text;
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            resolved = INNERMOST
                    .matcher(resolved)
                    .replaceAll(match -> Matcher.quoteReplacement(namesIn(match)
                            .flatMap(name -> property(name).stream())
                            .findFirst()
                            .orElse(requireNonNullElse(match.group(2), ""))));
        }
        return resolved.strip();
    }

    private Stream<String> namesIn(MatchResult match) {
        return Stream.of(match.group(1).split(",", -1));
    }
}
