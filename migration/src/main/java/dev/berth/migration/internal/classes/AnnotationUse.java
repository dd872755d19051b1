package dev.berth.migration.internal.classes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;

/** An annotation as it is written, with its values by name. */
record AnnotationUse(String type, Map<String, Expression> values, Cursor cursor) {
    static AnnotationUse of(J.Annotation annotation, Imports imports, Cursor cursor) {
        Map<String, Expression> values = new LinkedHashMap<>();
        for (Expression argument : Objects.requireNonNullElse(annotation.getArguments(), List.<Expression>of())) {
            if (argument instanceof J.Assignment named) {
                values.put(Imports.textOf(named.getVariable()), named.getAssignment());
            } else if (!(argument instanceof J.Empty)) {
                values.put("value", argument);
            }
        }
        return new AnnotationUse(imports.typeOf(annotation), values, cursor);
    }

    static List<AnnotationUse> allOf(List<J.Annotation> annotations, Imports imports, Cursor cursor) {
        return annotations.stream()
                .map(annotation -> of(annotation, imports, cursor))
                .toList();
    }

    static Optional<AnnotationUse> find(List<AnnotationUse> uses, String type) {
        return uses.stream().filter(use -> use.type().equals(type)).findFirst();
    }

    /** Returns a value as source text. */
    Optional<String> source(String name) {
        return Optional.ofNullable(values.get(name)).map(value -> value.printTrimmed(cursor));
    }

    /** Returns a boolean or the name of an enum constant. */
    String word(String name, String byDefault) {
        return source(name).map(Imports::simpleNameOf).orElse(byDefault);
    }

    boolean flag(String name) {
        String word = word(name, "false");
        if (!word.matches("true|false")) {
            throw cannotMove("with a " + name + " that is no literal");
        }
        return word.equals("true");
    }

    List<Expression> elements(String name) {
        Expression value = values.get(name);
        if (value instanceof J.NewArray array) {
            return Objects.requireNonNullElse(array.getInitializer(), List.<Expression>of()).stream()
                    .filter(element -> !(element instanceof J.Empty))
                    .toList();
        }
        return value == null ? List.of() : List.of(value);
    }

    List<String> strings(String name) {
        return elements(name).stream()
                .map(element -> {
                    if (element instanceof J.Literal literal && literal.getValue() instanceof String text) {
                        return text;
                    }
                    throw cannotMove("with a " + name + " that is no literal");
                })
                .filter(text -> !text.isBlank())
                .toList();
    }

    void allowOnly(String... names) {
        values.keySet().stream()
                .filter(name -> !List.of(names).contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw cannotMove("with " + name);
                });
    }

    CannotMove cannotMove(String how) {
        return new CannotMove(
                "uses @" + Imports.simpleNameOf(type) + " " + how + ", for which Berth has no equivalent");
    }
}
