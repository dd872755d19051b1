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

    /** Takes the properties from the {@code -D} among some arguments. */
    Expressions(List<String> arguments) {
        arguments.stream()
                .filter(argument -> argument.startsWith("-D") && argument.contains("="))
                .forEach(argument -> properties.put(
                        argument.substring(2, argument.indexOf('=')), argument.substring(argument.indexOf('=') + 1)));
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

    OptionalInt number(String text) {
        String resolved = text;
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            resolved = INNERMOST
                    .matcher(resolved)
                    .replaceAll(match -> Matcher.quoteReplacement(namesIn(match)
                            .flatMap(name -> property(name).stream())
                            .findFirst()
                            .orElse(requireNonNullElse(match.group(2), ""))));
        }
        return resolved.strip().matches("\\d{1,5}")
                ? OptionalInt.of(Integer.parseInt(resolved.strip()))
                : OptionalInt.empty();
    }

    private Stream<String> namesIn(MatchResult match) {
        return Stream.of(match.group(1).split(",", -1));
    }
}
