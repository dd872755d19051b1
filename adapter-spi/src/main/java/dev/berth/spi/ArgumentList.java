package dev.berth.spi;

import java.util.ArrayList;
import java.util.List;

/** Splits a command line as its author meant it, on every platform alike. */
final class ArgumentList {

    private ArgumentList() {}

    static List<String> split(String text) {
        List<String> arguments = new ArrayList<>();
        int position = 0;
        while (position < text.length()) {
            if (Character.isWhitespace(text.charAt(position))) {
                position++;
            } else {
                StringBuilder argument = new StringBuilder();
                position = readArgument(text, position, argument);
                arguments.add(argument.toString());
            }
        }
        return List.copyOf(arguments);
    }

    private static int readArgument(String text, int start, StringBuilder argument) {
        int position = start;
        while (position < text.length() && !Character.isWhitespace(text.charAt(position))) {
            char next = text.charAt(position);
            // An apostrophe within a word, as in a user's home folder, opens no quote.
            boolean opensQuote =
                    next == '"' || (next == '\'' && (position == start || text.charAt(position - 1) == '='));
            if (opensQuote) {
                int end = text.indexOf(next, position + 1);
                if (end < 0) {
                    throw new IllegalArgumentException("A quote is not closed");
                }
                argument.append(text, position + 1, end);
                position = end;
            } else {
                argument.append(next);
            }
            position++;
        }
        return position;
    }
}
