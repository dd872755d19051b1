package dev.berth.support.download.project;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A plugin's configuration or a part of it. A part that is absent is an empty one. */
record Configuration(Xpp3Dom element) {
    /** What an execution gets: its own configuration, over that of its plugin. */
    static Configuration of(Optional<Plugin> plugin, String execution) {
        return new Configuration(plugin.stream()
                .flatMap(it -> Stream.concat(
                        it.getExecutions().stream().filter(each -> execution.equals(each.getId())), Stream.of(it)))
                .flatMap(part -> Stream.ofNullable((Xpp3Dom) part.getConfiguration()))
                .map(Xpp3Dom::new)
                .reduce(Xpp3Dom::mergeXpp3Dom)
                .orElseGet(() -> new Xpp3Dom("configuration")));
    }

    String name() {
        return element.getName();
    }

    Configuration child(String name) {
        return new Configuration(requireNonNullElse(element.getChild(name), new Xpp3Dom(name)));
    }

    List<Configuration> children() {
        return Stream.of(element.getChildren()).map(Configuration::new).toList();
    }

    /** To Maven, a property that nobody defines is no value. */
    Optional<String> text() {
        return Optional.ofNullable(element.getValue()).filter(text -> !text.matches("|\\$\\{[\\w.-]+}"));
    }

    Optional<String> text(String name) {
        return child(name).text();
    }

    boolean flag(String name, boolean usual) {
        return text(name).map(Boolean::parseBoolean).orElse(usual);
    }

    /** A list is written as elements, or as text with commas. */
    List<String> list(String name) {
        return Stream.concat(
                        text(name).stream().flatMap(text -> Stream.of(text.split(",", -1))),
                        child(name).children().stream().flatMap(item -> item.text().stream()))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The names of the parts that are not among the given ones, and that switch something on. */
    Stream<String> otherThan(String known) {
        return children().stream()
                .filter(part -> !part.name().matches(known))
                .filter(part -> !part.children().isEmpty()
                        || part.text().filter(text -> !text.equals("false")).isPresent())
                .map(Configuration::name);
    }
}
