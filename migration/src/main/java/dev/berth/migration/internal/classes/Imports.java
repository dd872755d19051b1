package dev.berth.migration.internal.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openrewrite.Tree;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/** Tells by a file's imports what a name in it means, so that the project need not compile. */
final class Imports {
    private final Map<String, String> single = new HashMap<>();
    private final List<String> stars = new ArrayList<>();

    Imports(J.CompilationUnit unit) {
        for (J.Import each : unit.getImports()) {
            String name = textOf(each.getQualid());
            if (name.endsWith(".*")) {
                stars.add(name.substring(0, name.length() - 1));
            } else if (!each.isStatic()) {
                single.put(simpleNameOf(name), name);
            }
        }
    }

    /** Returns a name as it is written, or the empty string for any other expression. */
    static String textOf(J name) {
        if (name instanceof J.FieldAccess access) {
            return textOf(access.getTarget()) + "." + access.getSimpleName();
        }
        if (name instanceof J.ParameterizedType generic) {
            return textOf(generic.getClazz());
        }
        return name instanceof J.Identifier identifier ? identifier.getSimpleName() : "";
    }

    static String simpleNameOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Returns the full name of a type, where the imports or the vocabulary tell it. */
    String resolve(J name) {
        String text = textOf(name);
        return Optional.ofNullable(single.get(text))
                .or(() -> stars.stream()
                        .map(star -> star + text)
                        .filter(Vocabulary::isKnown)
                        .findFirst())
                .orElse(text);
    }

    String typeOf(J.Annotation annotation) {
        return resolve(annotation.getAnnotationType());
    }

    /** Returns whether the simple name of a type would mean another one here, once the foreign imports have gone. */
    boolean hides(String type) {
        String other = single.get(simpleNameOf(type));
        return other != null && !other.equals(type) && !Vocabulary.isForeign(other);
    }

    /** Takes out some imports and sorts in others. Comments and blank lines stay where they were. */
    static J.CompilationUnit edit(J.CompilationUnit unit, Predicate<String> isGone, Set<String> added, String newline) {
        List<J.Import> imports = new ArrayList<>(unit.getImports());
        for (String type : added) {
            if (imports.stream().noneMatch(each -> textOf(each.getQualid()).equals(type))) {
                insert(imports, type, newline);
            }
        }
        for (int index = imports.size() - 1; index >= 0; index--) {
            if (isGone.test(textOf(imports.get(index).getQualid()))) {
                Space prefix = imports.remove(index).getPrefix();
                if (index < imports.size()
                        && (index == 0
                                || !prefix.getComments().isEmpty()
                                || prefix.getWhitespace().length() > newline.length())) {
                    Space next = imports.get(index).getPrefix();
                    imports.set(
                            index,
                            imports.get(index)
                                    .withPrefix(prefix.withComments(
                                            Stream.concat(prefix.getComments().stream(), next.getComments().stream())
                                                    .toList())));
                }
            }
        }
        return unit.withImports(imports);
    }

    private static void insert(List<J.Import> imports, String type, String newline) {
        int index = IntStream.range(0, imports.size())
                .filter(each -> !imports.get(each).isStatic()
                        && textOf(imports.get(each).getQualid()).compareTo(type) > 0)
                .findFirst()
                .orElse(imports.size());
        Space prefix = Space.format(imports.isEmpty() ? newline + newline : newline);
        if (index < imports.size()) {
            prefix = imports.get(index).getPrefix();
            imports.set(index, imports.get(index).withPrefix(Space.format(newline)));
        }
        J.FieldAccess name = TypeTree.build(type);
        imports.add(
                index,
                new J.Import(
                        Tree.randomId(),
                        prefix,
                        Markers.EMPTY,
                        JLeftPadded.build(false),
                        name.withPrefix(Space.SINGLE_SPACE),
                        null));
    }
}
