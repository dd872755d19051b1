package dev.berth.migration.internal.text;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.openrewrite.ExecutionContext;

/** What a migration has done and left, for the user to read. */
public final class Report {
    /** The parts of the report, in order. */
    public enum Section {
        MOVED("Moved to @BerthTest"),
        STAYED("Stayed on Arquillian"),
        CHANGED("Changed in the build"),
        UNREAD("Could not be parsed, and left as they are"),
        CHECK("Check by hand");

        private final String title;

        Section(String title) {
            this.title = title;
        }
    }

    private final Map<Section, Set<String>> lines = new EnumMap<>(Section.class);

    /** Has the report of a run go to a listener instead of the console. */
    public static void sendTo(Consumer<String> listener, ExecutionContext context) {
        context.putMessage(Report.class.getName(), listener);
    }

    public static Consumer<String> listenerOf(ExecutionContext context) {
        return context.<Consumer<String>>getMessage(Report.class.getName(), System.out::println);
    }

    public void add(Section section, Path file, String text) {
        lines.computeIfAbsent(section, absent -> new TreeSet<>())
                .add(file.toString().replace('\\', '/') + (text.isEmpty() ? "" : ": " + text));
    }

    @Override
    public String toString() {
        return lines.isEmpty()
                ? "Found nothing to move from Arquillian"
                : lines.entrySet().stream()
                        .map(section -> section.getKey().title + " ("
                                + section.getValue().size() + "):\n  " + String.join("\n  ", section.getValue()))
                        .collect(joining("\n"));
    }
}
