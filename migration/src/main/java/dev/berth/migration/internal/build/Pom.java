package dev.berth.migration.internal.build;

import static java.util.stream.Collectors.joining;

import dev.berth.migration.internal.text.XmlLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
import org.openrewrite.xml.tree.Xml;

/** Reads and edits a POM as it is written, with all of its profiles. */
public final class Pom {
    private final XmlLayout layout;
    private final BuildChange change;

    private Pom(XmlLayout layout, BuildChange change) {
        this.layout = layout;
        this.change = change;
    }

    public static BuildFile read(Xml.Document pom) {
        Xml.Tag project = pom.getRoot();
        Map<String, Xml.Tag> parts = new LinkedHashMap<>(Map.of("", project));
        XmlLayout.below(project, "profiles", "profile").forEach(profile -> parts.put(idOf(profile), profile));
        List<Dependency> dependencies = new ArrayList<>();
        List<Dependency> managed = new ArrayList<>();
        Map<String, String> properties = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        parts.forEach((profile, part) -> {
            XmlLayout.below(part, "dependencies", "dependency")
                    .forEach(tag -> dependencies.add(dependencyOf(tag, profile)));
            XmlLayout.below(part, "dependencyManagement", "dependencies", "dependency")
                    .forEach(tag -> managed.add(dependencyOf(tag, profile)));
            XmlLayout.below(part, "properties").stream()
                    .flatMap(list -> list.getChildren().stream())
                    .forEach(
                            property -> properties.put(profile + "/" + property.getName(), XmlLayout.textOf(property)));
            texts.put(
                    profile,
                    part.getChildren().stream()
                            .filter(child -> !child.getName().equals("profiles"))
                            .map(child -> child.print(new Cursor(null, pom)))
                            .collect(joining())
                            .replaceAll("(?s)<!--.*?-->", ""));
        });
        return new BuildFile(
                pom.getSourcePath(),
                XmlLayout.textOf(project, "artifactId"),
                project.getChild("parent")
                        .map(parent -> XmlLayout.textOf(parent, "artifactId"))
                        .orElse(""),
                dependencies,
                managed,
                properties,
                texts);
    }

    public static Xml.Document edit(Xml.Document document, BuildChange change, String berthVersion) {
        Pom pom = new Pom(XmlLayout.of(document), change);
        Xml.Tag project = XmlLayout.replace(
                pom.replaceIn(document.getRoot(), ""),
                child -> List.of(
                        child.getName().equals("profiles")
                                ? XmlLayout.replace(child, profile -> List.of(pom.replaceIn(profile, idOf(profile))))
                                : child));
        for (Dependency dependency : change.mainAdditions) {
            project = pom.add(project, dependency, "");
        }
        for (Dependency dependency : change.additions) {
            project = pom.add(project, dependency, "\t<scope>test</scope>\n");
        }
        return document.withRoot(change.importsBom ? pom.importBom(project, berthVersion) : project);
    }

    private static String idOf(Xml.Tag profile) {
        String id = XmlLayout.textOf(profile, "id");
        return id.isEmpty() ? "default" : id;
    }

    private static Dependency dependencyOf(Xml.Tag tag, String profile) {
        return new Dependency(
                XmlLayout.textOf(tag, "groupId"),
                XmlLayout.textOf(tag, "artifactId"),
                XmlLayout.textOf(tag, "version"),
                profile);
    }

    private Xml.Tag replaceIn(Xml.Tag part, String profile) {
        return XmlLayout.replace(
                part,
                child -> List.of(
                        child.getName().equals("dependencies")
                                ? XmlLayout.replace(child, tag -> replacementsOf(tag, dependencyOf(tag, profile)))
                                : child));
    }

    private List<Xml.Tag> replacementsOf(Xml.Tag tag, Dependency old) {
        List<Xml.Tag> tags = new ArrayList<>();
        for (Dependency each : change.replacements.getOrDefault(old, List.of(old))) {
            Xml.Tag next = each.equals(old) ? tag : renamed(tag, each);
            tags.add(tags.isEmpty() ? next : next.withId(Tree.randomId()).withPrefix(layout.below(tag)));
        }
        return tags;
    }

    /** Keeps the element's layout and scope. */
    private Xml.Tag renamed(Xml.Tag tag, Dependency dependency) {
        Xml.Tag result = XmlLayout.replace(tag, child -> switch (child.getName()) {
            case "groupId" -> List.of(element(child, "groupId", dependency.group()));
            case "artifactId" ->
                dependency.version().isEmpty()
                        ? List.of(element(child, "artifactId", dependency.artifact()))
                        : List.of(
                                element(child, "artifactId", dependency.artifact()),
                                element(child, "version", dependency.version()));
            case "scope" -> List.of(child);
            default -> List.of();
        });
        return result.getChild("scope").isPresent() ? result : layout.append(result, "<scope>test</scope>");
    }

    private static Xml.Tag element(Xml.Tag like, String name, String text) {
        return Xml.Tag.build("<" + name + ">" + text + "</" + name + ">").withPrefix(like.getPrefix());
    }

    private Xml.Tag add(Xml.Tag project, Dependency dependency, String rest) {
        return layout.within(
                project, "dependencies", list -> layout.append(list, textOf(dependency, rest)), "build", "profiles");
    }

    private Xml.Tag importBom(Xml.Tag project, String version) {
        String bom = textOf(
                Dependency.ofBerth("bom"),
                "\t<version>" + version + "</version>\n\t<type>pom</type>\n\t<scope>import</scope>\n");
        return layout.within(
                project,
                "dependencyManagement",
                management -> layout.within(management, "dependencies", list -> layout.append(list, bom)),
                "dependencies",
                "build",
                "profiles");
    }

    private static String textOf(Dependency dependency, String rest) {
        return "<dependency>\n\t<groupId>" + dependency.group() + "</groupId>\n\t<artifactId>" + dependency.artifact()
                + "</artifactId>\n" + rest + "</dependency>";
    }
}
