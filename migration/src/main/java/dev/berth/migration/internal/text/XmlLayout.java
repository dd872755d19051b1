package dev.berth.migration.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.openrewrite.Tree;
import org.openrewrite.marker.Markers;
import org.openrewrite.xml.tree.Content;
import org.openrewrite.xml.tree.Xml;

/** Adds and removes elements in the line endings and indentation that a document has. */
public record XmlLayout(String newline, String step) {
    public static XmlLayout of(Xml.Document document) {
        String step = document.getRoot().getChildren().stream()
                .map(XmlLayout::indentOf)
                .filter(indent -> !indent.isEmpty())
                .findFirst()
                .orElse("  ");
        return new XmlLayout(document.printAll().contains("\r\n") ? "\r\n" : "\n", step);
    }

    /** Returns an element's text without comments, or the empty string. */
    public static String textOf(Xml.Tag tag) {
        return contentOf(tag).stream()
                .filter(Xml.CharData.class::isInstance)
                .map(Xml.CharData.class::cast)
                .map(data -> data.getPrefix() + data.getText() + data.getAfterText())
                .collect(joining())
                .strip();
    }

    public static String textOf(Xml.Tag parent, String child) {
        return parent.getChild(child).map(XmlLayout::textOf).orElse("");
    }

    public static String attribute(Xml.Tag tag, String name) {
        return tag.getAttributes().stream()
                .filter(attribute -> attribute.getKeyAsString().equals(name))
                .map(attribute -> attribute.getValueAsString().strip())
                .findFirst()
                .orElse("");
    }

    /** Returns the elements at the end of a path of names. */
    public static List<Xml.Tag> below(Xml.Tag tag, String... names) {
        List<Xml.Tag> found = List.of(tag);
        for (String name : names) {
            found = found.stream()
                    .flatMap(each -> each.getChildren(name).stream())
                    .toList();
        }
        return found;
    }

    /** Replaces each child by any number of elements, and keeps the comments between them. */
    public static Xml.Tag replace(Xml.Tag parent, Function<Xml.Tag, List<Xml.Tag>> replacement) {
        List<Content> content = new ArrayList<>();
        for (Content each : contentOf(parent)) {
            content.addAll(each instanceof Xml.Tag child ? replacement.apply(child) : List.of(each));
        }
        boolean isSame = content.size() == contentOf(parent).size()
                && IntStream.range(0, content.size())
                        .allMatch(index ->
                                isSame(content.get(index), contentOf(parent).get(index)));
        return isSame ? parent : parent.withContent(content);
    }

    @SuppressWarnings("ReferenceEquality") // Trees are equal by their id, even after a change.
    private static boolean isSame(Content one, Content other) {
        return one == other;
    }

    /** Adds an element as the last child. In its text, a tab stands for one step of indentation. */
    public Xml.Tag append(Xml.Tag parent, String element) {
        return insert(parent, contentOf(parent).size(), element);
    }

    /** Changes the child of that name. A missing one is added before the first of the followers, or else last. */
    public Xml.Tag within(Xml.Tag parent, String name, UnaryOperator<Xml.Tag> change, String... followers) {
        Xml.Tag whole = parent;
        if (parent.getChild(name).isEmpty()) {
            List<? extends Content> content = contentOf(parent);
            int index = 0;
            while (index < content.size()
                    && !(content.get(index) instanceof Xml.Tag tag
                            && List.of(followers).contains(tag.getName()))) {
                index++;
            }
            // A comment belongs to the element below it.
            while (index > 0 && index < content.size() && content.get(index - 1) instanceof Xml.Comment) {
                index--;
            }
            whole = insert(parent, index, "<" + name + "/>");
        }
        Xml.Tag first = whole.getChild(name).orElseThrow();
        return replace(whole, child -> List.of(child.equals(first) ? change.apply(child) : child));
    }

    /** Returns a prefix that puts an element on the line below another. */
    public String below(Xml.Tag sibling) {
        return sibling.getPrefix().contains("\n") ? newline + indentOf(sibling) : sibling.getPrefix();
    }

    private Xml.Tag insert(Xml.Tag parent, int index, String element) {
        String indent = parent.getChildren().stream()
                .filter(child -> child.getPrefix().contains("\n"))
                .map(XmlLayout::indentOf)
                .findFirst()
                .orElse(indentOf(parent) + step);
        List<Content> content = new ArrayList<>(contentOf(parent));
        content.add(
                index,
                Xml.Tag.build(element.strip().replace("\t", step).replace("\n", newline + indent))
                        .withPrefix(newline + indent));
        Xml.Tag.Closing closing = parent.getClosing();
        if (closing == null || !closing.getPrefix().contains("\n")) {
            closing = new Xml.Tag.Closing(
                    Tree.randomId(), newline + indentOf(parent), Markers.EMPTY, parent.getName(), "");
        }
        return parent.withClosing(closing)
                .withContent(content)
                .withBeforeTagDelimiterPrefix(parent.getClosing() == null ? "" : parent.getBeforeTagDelimiterPrefix());
    }

    private static List<? extends Content> contentOf(Xml.Tag tag) {
        return Objects.requireNonNullElse(tag.getContent(), List.of());
    }

    private static String indentOf(Xml.Tag tag) {
        int lineEnd = tag.getPrefix().lastIndexOf('\n');
        return lineEnd < 0 ? "" : tag.getPrefix().substring(lineEnd + 1);
    }
}
