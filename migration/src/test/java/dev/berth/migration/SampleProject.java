package dev.berth.migration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A folder of files that a test writes, migrates and reads. */
final class SampleProject {
    static final String WELD = dependency("org.jboss.arquillian.container:arquillian-weld-embedded:4.0.0.Final");
    static final String WILDFLY = dependency("org.wildfly.arquillian:wildfly-arquillian-container-managed:5.1.0.Final");
    static final String RUNNER = dependency("org.jboss.arquillian.junit5:arquillian-junit5-container:1.10.2.Final");
    static final String DESCRIPTOR = "src/test/resources/arquillian.xml";
    static final String DEPLOYMENT = "@Deployment static Object archive() { return null; }";

    private final Path root;

    SampleProject(Path root) {
        this.root = root;
    }

    static String dependency(String coordinates) {
        return """
                    <dependency>
                      <groupId>%s</groupId>
                      <artifactId>%s</artifactId>
                      <version>%s</version>
                      <scope>test</scope>
                    </dependency>
                """.formatted((Object[]) coordinates.split(":"));
    }

    static String pom(String dependencies) {
        return "<project>\n  <artifactId>shop</artifactId>\n  <dependencies>\n" + dependencies
                + "  </dependencies>\n</project>\n";
    }

    /** Returns a Jupiter class on Arquillian with further imports, annotations and members. */
    static String jupiterClass(String name, String imports, String annotations, String members) {
        return """
                package shop;

                import org.jboss.arquillian.container.test.api.*;
                import org.jboss.arquillian.junit5.ArquillianExtension;
                import org.junit.jupiter.api.extension.ExtendWith;
                %s
                @ExtendWith(ArquillianExtension.class)
                %sclass %s {
                    %s
                }
                """.formatted(
                        Stream.of(imports.split(" "))
                                .filter(type -> !type.isEmpty())
                                .map(type -> "import " + type + ";\n")
                                .collect(joining()),
                        annotations,
                        name,
                        members);
    }

    SampleProject with(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
        return this;
    }

    SampleProject withClass(String name, String source) throws IOException {
        return with("src/test/java/shop/" + name + ".java", source);
    }

    String read(String path) throws IOException {
        return Files.readString(root.resolve(path));
    }

    String readClass(String name) throws IOException {
        return read("src/test/java/shop/" + name + ".java");
    }

    /** Returns the report, once a second run has been seen to change nothing. */
    String migrate() {
        String report = run();
        assertThat(run()).contains("Files changed: 0");
        return report;
    }

    String run(String... options) {
        StringWriter output = new StringWriter();
        String[] arguments =
                Stream.concat(Stream.of(root.toString()), Stream.of(options)).toArray(String[]::new);
        int status = ToolProvider.findFirst("berth-migrate")
                .orElseThrow()
                .run(new PrintWriter(output), new PrintWriter(output), arguments);
        assertThat(status).as(output.toString()).isZero();
        return output.toString();
    }
}
