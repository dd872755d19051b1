package dev.berth.persistence.internal.linked;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.berth.persistence.internal.files.FilePosition;
import dev.berth.persistence.internal.files.ValueBudget;
import dev.berth.runtime.internal.shared.JsonText;
import java.util.IdentityHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the nodes of one file as JSON: as they are spelled or, if canonical, alike for all spellings of a value. */
final class JsonWriter {
    private static final Pattern NUMBER = Pattern.compile(
            "(?<sign>-?)(?<whole>0|[1-9]\\d*)(?:\\.(?<fraction>\\d+))?(?:[eE](?<exponent>[-+]?\\d{1,4}))?");

    private final boolean isCanonical;
    private final ValueBudget budget;
    private final FilePosition file;

    /** Many rows may have an alias of one value. */
    private final IdentityHashMap<Node, String> written = new IdentityHashMap<>();

    JsonWriter(boolean isCanonical, ValueBudget budget, FilePosition file) {
        this.isCanonical = isCanonical;
        this.budget = budget;
        this.file = file;
    }

    String write(Node value) {
        return written.computeIfAbsent(value, this::json);
    }

    private String json(Node node) {
        if (node instanceof Node.Sequence sequence) {
            budget.spend(sequence.items().size(), file.at(node.line()));
            return sequence.items().stream().map(this::json).collect(joining(",", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            budget.spend(mapping.entries().size(), file.at(node.line()));
            Stream<String> members = mapping.entries().stream()
                    .map(entry -> JsonText.quote(entry.getKey().text()) + ":" + json(entry.getValue()));
            return (isCanonical ? members.sorted() : members).collect(joining(",", "{", "}"));
        }
        Node.Scalar scalar = (Node.Scalar) node;
        String text = scalar.text();
        Matcher number = NUMBER.matcher(text);
        if (scalar.isPlain() && number.matches()) {
            return isCanonical ? canonical(number) : text;
        }
        if (scalar.isNull()) {
            return "null";
        }
        return scalar.isPlain() && text.matches("true|false") ? text : JsonText.quote(text);
    }

    /** BigDecimal takes seconds to strip the zeros of a long number. */
    private static String canonical(Matcher number) {
        String whole = number.group("whole");
        String digits = whole + requireNonNullElse(number.group("fraction"), "");
        int end = digits.length();
        while (end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        int exponent = Integer.parseInt(requireNonNullElse(number.group("exponent"), "0")) + whole.length() - end;
        return end == 0
                ? "0"
                : number.group("sign") + digits.substring(0, end).replaceFirst("^0+", "") + "e" + exponent;
    }
}
