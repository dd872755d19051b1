package dev.berth.persistence.internal.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The statements of an SQL file, without its comments. */
public record Script(List<Sql> statements) {
    public static final String FOLDER = "scripts";

    private static final Pattern DOLLAR_TAG = Pattern.compile("\\$([\\p{L}_][\\p{L}\\d_]*)?\\$");
    private static final Pattern MANIPULATION =
            Pattern.compile("(?is)(insert|update|delete|merge|replace|select|with|values|call)\\b.*");

    /** Berth begins and ends the transaction. */
    private static final Pattern DEMARCATION = Pattern.compile("(?i)(begin|start|commit|end)(\\s+(transaction|work))?");

    /** One statement, and where it begins. */
    public record Sql(String text, FilePosition place) {}

    public static Script read(String[] names, ClassLoader loader) {
        return new Script(Stream.of(names)
                .flatMap(name -> of(TextFile.read(FOLDER, name, loader)).statements.stream())
                .toList());
    }

    public static Script of(TextFile file) {
        String text = file.text() + "\n;";
        List<Sql> statements = new ArrayList<>();
        StringBuilder statement = new StringBuilder();
        FilePosition start = file.place();
        long line = 1;
        for (int at = 0; at < text.length(); ) {
            int end = endOfToken(text, at);
            if (end < 0) {
                throw file.place().at(line).wrong("the quote or comment that begins here does not end");
            }
            String token = text.substring(at, end);
            boolean isBlank = token.isBlank() || token.startsWith("--") || token.startsWith("/*");
            if (token.equals(";")) {
                statements.add(new Sql(statement.toString().strip(), start));
                statement.setLength(0);
            } else if (!isBlank || !statement.isEmpty()) {
                start = statement.isEmpty() ? start.at(line) : start;
                statement.append(isBlank && token.length() > 1 ? " " : token);
            }
            line += token.chars().filter(character -> character == '\n').count();
            at = end;
        }
        statements.removeIf(
                sql -> sql.text.isEmpty() || DEMARCATION.matcher(sql.text).matches());
        return new Script(statements);
    }

    /** Returns how many statements there are up to the last that does more than change rows, which makes some databases commit. */
    public int definitions() {
        return IntStream.rangeClosed(1, statements.size())
                .filter(count ->
                        !MANIPULATION.matcher(statements.get(count - 1).text).matches())
                .max()
                .orElse(0);
    }

    /** Returns where a word, quote, comment or other character ends, or -1 if it does not. */
    private static int endOfToken(String text, int at) {
        char first = text.charAt(at);
        if (text.startsWith("--", at)) {
            return text.indexOf('\n', at);
        }
        if (text.startsWith("/*", at)) {
            return endOfComment(text, at);
        }
        if (text.regionMatches(true, at, "E'", 0, 2)) {
            return endOfEscapedString(text, at + 2);
        }
        if ("'\"`".indexOf(first) >= 0) {
            return after(String.valueOf(first), text, at + 1);
        }
        if (first == '$') {
            Matcher tag = DOLLAR_TAG.matcher(text).region(at, text.length());
            return tag.lookingAt() ? after(tag.group(), text, tag.end()) : at + 1;
        }
        int end = at + 1;
        while (Character.isJavaIdentifierPart(first) && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int after(String closing, String text, int from) {
        int at = text.indexOf(closing, from);
        return at < 0 ? -1 : at + closing.length();
    }

    private static int endOfComment(String text, int start) {
        int depth = 0;
        int at = start;
        do {
            int change = text.startsWith("/*", at) ? 1 : text.startsWith("*/", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        } while (depth > 0 && at < text.length());
        return depth == 0 ? at : -1;
    }

    private static int endOfEscapedString(String text, int start) {
        int at = start;
        while (at < text.length()) {
            if (text.charAt(at) == '\\' || text.startsWith("''", at)) {
                at += 2;
            } else if (text.charAt(at++) == '\'') {
                return at;
            }
        }
        return -1;
    }
}
