package dev.berth.core.internal.descriptor;

import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Reads a properties file and remembers the line of each entry. */
final class PropertiesFile {

    private PropertiesFile() {}

    static Map<String, Value> read(ConfigurationFile file) {
        Map<String, Value> entries = new LinkedHashMap<>();
        List<String> lines = file.text().lines().toList();
        int next = 0;
        while (next < lines.size()) {
            int first = next++;
            boolean comment = lines.get(first).matches("\\s*[#!].*");
            while (!comment && next < lines.size() && continues(lines.get(next - 1))) {
                next++;
            }
            if (!comment && !lines.get(first).isBlank()) {
                readEntry(String.join("\n", lines.subList(first, next)), Origin.line(file.name(), first + 1), entries);
            }
        }
        return entries;
    }

    private static boolean continues(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') {
            end--;
        }
        return (line.length() - end) % 2 == 1;
    }

    private static void readEntry(String text, Origin origin, Map<String, Value> entries) {
        Properties entry = new Properties();
        try {
            entry.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw origin.error("a backslash starts an escape that is not valid; write \\\\ or / in a path");
        }
        entry.forEach((key, value) ->
                entries.put(key.toString(), new Value(value.toString().strip(), origin)));
    }
}
