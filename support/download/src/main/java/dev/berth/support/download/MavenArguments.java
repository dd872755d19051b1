package dev.berth.support.download;

import dev.berth.spi.SettingType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The words of one of Maven's command lines, in any of the spellings that it accepts. */
record MavenArguments(List<String> words) {
    /** Options of their own, although they read like {@code -f} or {@code -s} with a value attached. */
    private static final List<String> LOOKALIKES = List.of("-fae", "-ff", "-fn", "-fos", "-sadp");

    static MavenArguments ofLine(String line) {
        try {
            return new MavenArguments(SettingType.ARGUMENTS.parse(line));
        } catch (IllegalArgumentException unclosedQuote) {
            return new MavenArguments(List.of(line.strip().split("\\s+", -1)));
        }
    }

    /** Maven 3.8 splits {@code maven.config} at white space, and later ones by line, so that a value can have spaces. */
    static MavenArguments ofConfig(String text) {
        return new MavenArguments(text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.split("\\s+(?=-)", -1)))
                .flatMap(option ->
                        option.matches("-[\\w-]+\\s.*") ? Stream.of(option.split("\\s+", 2)) : Stream.of(option))
                .map(word -> word.replaceFirst("^\"(.*)\"$", "$1").replaceFirst("^([^=]*=)\"(.*)\"$", "$1$2"))
                .toList());
    }

    boolean has(String... names) {
        return Stream.of(names).anyMatch(words::contains);
    }

    Optional<String> value(String shortName, String longName) {
        return values(shortName, longName).stream().findFirst();
    }

    List<String> values(String shortName, String longName) {
        List<String> values = new ArrayList<>();
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            if (word.equals(shortName) || word.equals(longName)) {
                words.stream().skip(index + 1L).findFirst().ifPresent(values::add);
            } else if (word.startsWith(longName + "=")) {
                values.add(word.substring(longName.length() + 1));
            } else if (word.startsWith(shortName) && !LOOKALIKES.contains(word)) {
                values.add(word.substring(shortName.length()).replaceFirst("^=", ""));
            }
        }
        return values;
    }

    /** Of two definitions the last one counts. */
    Map<String, String> properties() {
        Map<String, String> properties = new HashMap<>();
        for (String definition : values("-D", "--define")) {
            String[] parts = definition.split("=", 2);
            properties.put(parts[0].strip(), parts.length == 2 ? parts[1] : "true");
        }
        return properties;
    }
}
