package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A small Maven build in a folder, whose module {@code web} is a WAR. */
final class SampleProject {

    static final String WEB_XML = "web/src/main/webapp/WEB-INF/web.xml";

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<String> modules = new ArrayList<>();
    private final List<String> arguments = new ArrayList<>();
    private final String name;

    /** @param pom further elements of the WAR's POM */
    SampleProject(String name, String warConfiguration, String pom) {
        this.name = name;
        module("web", "war", warConfiguration, pom);
        file("web/src/main/resources/app.properties", "version=${project.version}\n");
        file("web/src/main/webapp/index.html", "web ${project.version}");
        file(WEB_XML, "<web-app><display-name>${project.artifactId}</display-name></web-app>");
    }

    static String dependency(String coordinates, String further) {
        String[] parts = coordinates.split(":", -1);
        return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId>%s%s</dependency>"
                .formatted(parts[0], parts[1], parts.length > 2 ? "<version>" + parts[2] + "</version>" : "", further);
    }

    static String dependencies(String... all) {
        return "<dependencies>" + String.join("", all) + "</dependencies>";
    }

    /** The modules do not name their aggregator as a parent. */
    SampleProject module(String module, String packaging, String warConfiguration, String pom) {
        String plugin =
                "<plugins><plugin><artifactId>maven-war-plugin</artifactId><version>3.4.0</version><configuration>"
                        + warConfiguration + "</configuration></plugin>"
                        + "<plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>"
                        + "<configuration><release>17</release></configuration></plugin>";
        String body = pom.contains("<plugins>")
                ? pom.replace("<plugins>", plugin)
                : pom.contains("<build>")
                        ? pom.replace("<build>", "<build>" + plugin + "</plugins>")
                        : pom + "<build>" + plugin + "</plugins></build>";
        modules.add(module);
        file(module + "/src/main/java/" + module + "/Main.java", "package " + module + "; class Main {}");
        return file(module + "/pom.xml", pomOf(module, packaging, body));
    }

    SampleProject file(String path, String text) {
        return file(path, text.getBytes(UTF_8));
    }

    SampleProject file(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    SampleProject calledWith(String... more) {
        arguments.addAll(List.of(more));
        return this;
    }

    List<String> arguments() {
        return arguments;
    }

    List<String> modules() {
        return modules;
    }

    void writeTo(Path root) throws IOException {
        String list = modules.stream()
                .map(module -> "<module>" + module + "</module>")
                .collect(joining());
        file("pom.xml", pomOf("all", "pom", "<modules>" + list + "</modules>"));
        Files.createDirectories(root.resolve(".mvn"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = root.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
    }

    private static String pomOf(String artifact, String packaging, String body) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>test.berth</groupId><artifactId>" + artifact
                + "</artifactId><version>1.2</version><packaging>" + packaging + "</packaging>" + body + "</project>";
    }

    @Override
    public String toString() {
        return name;
    }
}
