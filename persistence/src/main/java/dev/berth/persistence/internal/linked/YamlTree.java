package dev.berth.persistence.internal.linked;

import dev.berth.persistence.internal.files.FilePosition;
import dev.berth.persistence.internal.files.TextFile;
import dev.berth.runtime.internal.shared.JsonText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Parses YAML, and so JSON, with aliases and merge keys resolved and no type guessed. */
final class YamlTree {
    private static final int MAX_DEPTH = 100;

    private record Anchored(Node node, long size) {}

    private final StreamReader reader;
    private final Parser parser;
    private final FilePosition file;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** Of the text so far, with each alias counted as what it stands for. */
    private long size;

    private YamlTree(String text, FilePosition file) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.reader = new StreamReader(text);
        this.parser = new ParserImpl(reader, options);
        this.file = file;
    }

    /** Returns the documents of a text. */
    static List<Node> parse(String text, boolean isJson, FilePosition file) {
        try {
            return new YamlTree(isJson ? asYaml(text) : text, file).documents();
        } catch (MarkedYAMLException e) {
            throw file.at(e.getProblemMark().getLine() + 1L).wrong(e.getProblem());
        } catch (ReaderException e) {
            throw file.at(text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())))
                                    .chars()
                                    .filter(character -> character == '\n')
                                    .count()
                            + 1)
                    .wrong("YAML takes the character " + JsonText.escape(e.getCodePoint())
                            + " only as that escape, in double quotes");
        } catch (YAMLException e) {
            throw file.wrong(String.valueOf(e.getMessage()));
        }
    }

    private static String asYaml(String json) {
        StringBuilder yaml = new StringBuilder(json.length());
        json.replace('\t', ' ').codePoints().forEach(point -> {
            if (JsonText.troublesYaml(point)) {
                yaml.append(JsonText.escape(point));
            } else {
                yaml.appendCodePoint(point);
            }
        });
        return yaml.toString();
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        try {
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                if (parser.getEvent().is(Event.ID.DocumentStart)) {
                    documents.add(node(0));
                }
            }
        } catch (NumberFormatException e) {
            // SnakeYAML takes the digits of an escape for an int without looking.
            throw file.at(reader.getLine() + 1L).wrong("an escape in double quotes stands for no character");
        }
        return documents;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        long line = event.getStartMark().getLine() + 1L;
        long before = size++;
        requireWithinLimits(depth, line);
        if (event instanceof AliasEvent) {
            Anchored anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw file.at(line)
                        .wrong("no anchor is named '" + event.getAnchor()
                                + "'. Put a text that begins with * in quotes");
            }
            size += anchored.size();
            requireWithinLimits(depth + anchored.node().height() - 1, line);
            return anchored.node();
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            size += scalar.getValue().length();
            node = new Node.Scalar(
                    scalar.getValue(), scalar.isPlain() && !"tag:yaml.org,2002:str".equals(scalar.getTag()), line);
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(depth, line) : mapping(depth, line);
            parser.getEvent();
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, size - before));
        }
        return node;
    }

    private void requireWithinLimits(int depth, long line) {
        if (depth > MAX_DEPTH || size > 2L * TextFile.MAX_BYTES) {
            throw file.at(line).wrong("it is nested more than 100 deep, or its aliases make it larger than the limit");
        }
    }

    private Node sequence(int depth, long line) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(items, line);
    }

    private Node mapping(int depth, long line) {
        List<Map.Entry<Node.Scalar, Node>> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            if (!(node(depth + 1) instanceof Node.Scalar key)) {
                throw file.at(line).wrong("a list or mapping stands where a name belongs");
            }
            Node value = node(depth + 1);
            if (key.isPlain() && key.text().equals("<<")) {
                merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
            } else {
                entries.add(Map.entry(key, value));
            }
        }
        if (!merged.isEmpty()) {
            merge(merged, entries, line);
        }
        return new Node.Mapping(entries, line);
    }

    private void merge(List<Node> sources, List<Map.Entry<Node.Scalar, Node>> entries, long line) {
        Set<String> taken = new HashSet<>();
        entries.forEach(entry -> taken.add(entry.getKey().text()));
        for (Node source : sources) {
            if (!(source instanceof Node.Mapping defaults)) {
                throw file.at(line).wrong("only a mapping can be merged with <<");
            }
            defaults.entries().stream()
                    .filter(entry -> !taken.contains(entry.getKey().text()))
                    .forEach(entries::add);
            defaults.entries().forEach(entry -> taken.add(entry.getKey().text()));
        }
    }
}
