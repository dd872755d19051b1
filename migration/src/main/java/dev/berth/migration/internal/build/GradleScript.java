package dev.berth.migration.internal.build;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and edits those dependencies of a Groovy or Kotlin script that have a line of their own. */
public final class GradleScript {
    private static final Pattern DECLARATION = Pattern.compile(
            "(?m)^(?<indent>[ \\t]*)(?<configuration>\"?\\w*(?i:implementation|api|compile|compileOnly|runtime|runtimeOnly)\"?)"
                    + "(?<open> *\\( *| +)(?<notation>[^()\\r\\n]*?(?:platform\\([^()\\r\\n]*\\))?)(?: *\\))?;?(?<comment> *//.*)?[ \\t]*(?<end>\\r?\\n|\\z)");
    private static final Pattern QUOTED = Pattern.compile("[\"']([^\"']*)[\"']");
    private static final Pattern ALIAS = Pattern.compile("libs\\.([\\w.]+)");

    private final Map<String, Dependency> catalog = new HashMap<>();

    /** Takes the text of {@code libs.versions.toml}. */
    public GradleScript(String versionCatalog) {
        Map<String, String> versions = new HashMap<>();
        Pattern.compile("(?m)^\\s*([\\w.-]+)\\s*=\\s*(.*)")
                .matcher(versionCatalog)
                .results()
                .forEach(entry -> {
                    List<String> parts = partsOf(entry.group(2));
                    if (parts.size() == 1) {
                        versions.put(entry.group(1), parts.get(0));
                    } else if (!parts.isEmpty()) {
                        String version = parts.size() > 2 ? versions.getOrDefault(parts.get(2), parts.get(2)) : "";
                        catalog.put(
                                entry.group(1).replaceAll("[-_]", "."),
                                new Dependency(parts.get(0), parts.get(1), version, ""));
                    }
                });
    }

    public BuildFile read(Path path, String script) {
        List<Dependency> dependencies = new ArrayList<>();
        Matcher line = DECLARATION.matcher(script);
        while (line.find()) {
            dependencyOf(line.group("notation")).ifPresent(dependencies::add);
        }
        return new BuildFile(path, "", "", dependencies, List.of(), Map.of(), Map.of("", script));
    }

    public String edit(String script, BuildChange change, String berthVersion) {
        String newline = script.contains("\r\n") ? "\r\n" : "\n";
        StringBuilder result = new StringBuilder();
        Matcher line = DECLARATION.matcher(script);
        while (line.find()) {
            String text = dependencyOf(line.group("notation"))
                    .filter(change.replacements::containsKey)
                    .map(old ->
                            replacementOf(line, old, change.replacements.getOrDefault(old, List.of()), berthVersion))
                    .orElse(line.group());
            line.appendReplacement(result, Matcher.quoteReplacement(text));
        }
        line.appendTail(result);
        String added = Stream.concat(
                        change.mainAdditions.stream().map(each -> "implementation(\"" + notationOf(each, berthVersion)),
                        change.additions.stream().map(each -> "testImplementation(\"" + notationOf(each, berthVersion)))
                .map(start -> "    " + start + "\")" + newline)
                .collect(joining());
        return added.isEmpty()
                ? result.toString()
                : result + newline + "dependencies {" + newline + added + "}" + newline;
    }

    private static String replacementOf(
            Matcher line, Dependency old, List<Dependency> replacements, String berthVersion) {
        String end = line.group("end").isEmpty() ? "\n" : line.group("end");
        String comment = replacements.contains(old) ? "" : Objects.requireNonNullElse(line.group("comment"), "");
        StringBuilder lines = new StringBuilder();
        for (Dependency each : replacements) {
            String notation = notationOf(each, berthVersion);
            String quote = line.group("notation").contains("'") && !notation.contains("$") ? "'" : "\"";
            lines.append(
                            each.equals(old)
                                    ? line.group().stripTrailing()
                                    : line.group("indent")
                                            + line.group("configuration")
                                            + line.group("open")
                                            + quote
                                            + notation
                                            + quote
                                            + (line.group("open").contains("(") ? ")" : "")
                                            + (lines.isEmpty() ? comment : ""))
                    .append(end);
        }
        return lines.isEmpty() && !comment.isEmpty() ? line.group("indent") + comment.strip() + end : lines.toString();
    }

    private static String notationOf(Dependency dependency, String berthVersion) {
        return dependency + ":" + (dependency.group().equals(Dependency.BERTH) ? berthVersion : dependency.version());
    }

    private Optional<Dependency> dependencyOf(String notation) {
        Matcher alias = ALIAS.matcher(notation);
        if (alias.find()) {
            return Optional.ofNullable(catalog.get(alias.group(1)));
        }
        return Optional.of(partsOf(notation))
                .filter(parts -> parts.size() > 1 && !parts.get(0).isEmpty())
                .map(parts -> new Dependency(parts.get(0), parts.get(1), parts.size() > 2 ? parts.get(2) : "", ""));
    }

    /** Group, name and version come in this order, whether in one string or in several. */
    private static List<String> partsOf(String notation) {
        return QUOTED.matcher(notation)
                .results()
                .flatMap(text -> Stream.of(text.group(1).split(":", -1)))
                .toList();
    }
}
