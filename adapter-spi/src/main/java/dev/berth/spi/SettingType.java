package dev.berth.spi;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * How the text of a setting becomes a value.
 *
 * @param <T> the type of the value
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class SettingType<T> {

    /** Any text. */
    public static final SettingType<String> TEXT = of("text", text -> text);

    /** {@code true} or {@code false}, in any letter case. */
    public static final SettingType<Boolean> BOOLEAN = of("true or false", SettingType::parseBoolean);

    /** A TCP port, where 0 stands for a free one. */
    public static final SettingType<Integer> PORT = integer("a port from 0 to 65535", 0, 65_535);

    /** A time limit in whole seconds. */
    public static final SettingType<Duration> SECONDS = seconds();

    /** A file or folder, relative to the working directory. */
    public static final SettingType<Path> PATH = of("a path", Path::of);

    /** Words separated by white space, where quotes keep words together and a backslash is a plain character. */
    public static final SettingType<List<String>> ARGUMENTS =
            of("a list of arguments with every quote closed", ArgumentList::split);

    private final String description;
    private final Function<String, T> parser;

    private SettingType(String description, Function<String, T> parser) {
        this.description = requireNonNull(description, "description");
        this.parser = requireNonNull(parser, "parser");
    }

    /**
     * Returns a type of your own.
     *
     * @param description completes the sentence "it must be ..."
     * @param parser throws {@link IllegalArgumentException} for text that is no such value
     */
    public static <T> SettingType<T> of(String description, Function<String, T> parser) {
        return new SettingType<>(description, parser);
    }

    /** Returns the type of whole numbers that are at least the given one. */
    public static SettingType<Integer> integerFrom(int min) {
        return integer("a whole number, " + min + " or more", min, Integer.MAX_VALUE);
    }

    /** Returns the type whose values are the given words, accepted in any letter case. */
    public static SettingType<String> oneOf(String... words) {
        List<String> choices = List.of(words);
        return of(
                "one of " + String.join(", ", choices),
                text -> choices.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }

    /** Returns the words that complete the sentence "it must be ...". */
    public String description() {
        return description;
    }

    /**
     * Reads a value.
     *
     * @throws IllegalArgumentException if the text is no value of this type
     */
    public T parse(String text) {
        return parser.apply(text);
    }

    private static SettingType<Duration> seconds() {
        SettingType<Integer> count = integerFrom(1);
        return of("a number of seconds, 1 or more", text -> Duration.ofSeconds(count.parse(text)));
    }

    private static SettingType<Integer> integer(String description, int min, int max) {
        return of(description, text -> {
            int value = Integer.parseInt(text);
            if (value < min || value > max) {
                throw new IllegalArgumentException();
            }
            return value;
        });
    }

    private static boolean parseBoolean(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException();
        };
    }
}
