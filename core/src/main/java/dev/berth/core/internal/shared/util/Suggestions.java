package dev.berth.core.internal.shared.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finishes a message about a wrong name with the nearest right one, or else with all of them. */
public final class Suggestions {

    private Suggestions() {}

    public static String forName(String wrong, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none.";
        }
        return nearest(wrong, known)
                        .map(name -> "Did you mean '" + name + "'? ")
                        .orElse("") + "Known: " + String.join(", ", known) + ".";
    }

    private static Optional<String> nearest(String wrong, Collection<String> known) {
        if (wrong.length() > 200) {
            return Optional.empty();
        }
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(wrong, name)))
                .filter(name -> distance(wrong, name) <= Math.max(2, Math.max(wrong.length(), name.length()) / 3));
    }

    /** The Levenshtein distance, ignoring letter case. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int substitution = diagonal + (from.regionMatches(true, i - 1, to, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
