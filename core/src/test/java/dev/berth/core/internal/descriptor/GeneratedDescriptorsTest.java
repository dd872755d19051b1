package dev.berth.core.internal.descriptor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.plan.RunPlan;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class GeneratedDescriptorsTest {
    /** Has no dependencies, so that no mutation of it makes the planner resolve any. */
    private static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE arquillian [<!ENTITY port "8181">]>
            <arquillian xmlns="http://jboss.org/schema/arquillian">
              <engine><property name="deploymentExportPath">${out:target}</property></engine>
              <defaultProtocol type="Servlet 6.0"><property name="port">&port;</property></defaultProtocol>
              <group qualifier="all" default="true">
                <container qualifier="${name:one}" mode="class">
                  <configuration><property name="arguments"><![CDATA[-Dx="a b"]]></property></configuration>
                </container>
              </group>
            </arquillian>
            """;

    private static final String PROPERTIES = """
            # Zoë's
            arq.group.all.default = true
            arq.group.all.container.one.mode: ${mode:class}
            arq.group.all.container.one.configuration.arguments = [ORIGINAL] \\
                -Dx="a\\tb"
            arq.defaultprotocol.Servlet\\ 6.0.port 8181
            arq.engine.deploymentExportPath = ${classpath(out):target}
            """;

    private Path root;

    enum Escaping {
        ENTITIES,
        DECIMAL,
        HEXADECIMAL,
        CDATA
    }

    /** How an editor saves a file. */
    record Saving(Charset charset, boolean hasMark, String lineEnd) {
        byte[] bytesOf(String text) {
            return ((hasMark && canHold(0xFEFF) ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(charset);
        }

        boolean canHold(int point) {
            return charset.newEncoder().canEncode(Character.toString(point));
        }
    }

    /** How an author writes XML. */
    record Spelling(Escaping escaping, String prefix, String quote, String padding, boolean hasElementPerValue) {}

    /** Replaces some characters of a text. */
    record Edit(int at, int removed, String inserted) {
        String applyTo(String text) {
            int start = at % (text.length() + 1);
            return text.substring(0, start) + inserted + text.substring(Math.min(text.length(), start + removed));
        }
    }

    @BeforeProperty
    void createTheProject() throws IOException {
        root = Files.createTempDirectory("berth-descriptor");
    }

    @AfterProperty
    void deleteTheProject() throws IOException {
        Files.deleteIfExists(root.resolve("arquillian.xml"));
        Files.deleteIfExists(root.resolve("arquillian.properties"));
        Files.delete(root);
    }

    @Property(seed = "20273", tries = 200)
    void xmlGivesBackItsValuesHoweverItIsWritten(
            @ForAll("values") String qualifier,
            @ForAll("values") String title,
            @ForAll("spellings") Spelling spelling,
            @ForAll("savings") Saving saving) {
        String xml = """
                <?xml version='1.0' encoding='%1$s'?>
                <!-- <container qualifier='other'/> -->
                <@arquillian xmlns%2$s='http://jboss.org/schema/arquillian'>
                  <@container qualifier='%3$s'
                      default = 'true'>
                    <@configuration>%4$s</@configuration>
                  </@container>
                  <@container qualifier='other'/>
                </@arquillian>
                """.replace(
                        "%4$s",
                        spelling.hasElementPerValue()
                                ? "<@title>%4$s</@title>"
                                : "<@property name='title'>%4$s</@property>")
                .replace("@", spelling.prefix().isEmpty() ? "" : spelling.prefix() + ":")
                .replace("'", spelling.quote())
                .formatted(
                        saving.charset().name(),
                        spelling.prefix().isEmpty() ? "" : ":" + spelling.prefix(),
                        spelled(qualifier, point -> inAttribute(point, saving)),
                        spelling.padding()
                                + spelled(title, point -> inContent(point, spelling, saving))
                                + spelling.padding());

        RunPlan plan =
                new Project(root).file("arquillian.xml", saving.bytesOf(xml)).plan();

        assertThat(plan.defaultContainer()).isEqualTo(qualifier);
        assertThat(plan.container(qualifier).settings().get(Project.TITLE)).isEqualTo(title);
        assertThat(plan.warnings()).isEmpty();
    }

    @Property(seed = "20274", tries = 150)
    void propertiesGiveBackTheirValuesHoweverTheyAreWritten(
            @ForAll("values") String title,
            @ForAll("separators") String separator,
            @ForAll boolean escapesAll,
            @ForAll boolean continuesLines,
            @ForAll("savings") Saving saving) {
        String value =
                spelled(title, point -> inProperties(point, escapesAll, saving) + (continuesLines ? "\\\n   " : ""));
        String text = "# a comment \\\n  arq.container.one.configuration.title" + separator + value
                + "\n\n! another\narq.container.one.configuration.httpPort=8181";

        RunPlan plan = new Project(root)
                .file("arquillian.properties", saving.bytesOf(text))
                .plan();

        assertThat(plan.container("one").settings().get(Project.TITLE)).isEqualTo(title);
        assertThat(plan.container("one").settings().get(Project.PORT)).isEqualTo(8181);
    }

    @Property(seed = "20275", tries = 250)
    void mutatedXmlGivesAPlanOrAConfigurationError(
            @ForAll("edits") List<Edit> edits, @ForAll("savings") Saving saving) {
        assertPlannedOrRefused("arquillian.xml", saving.bytesOf(edited(XML, edits)));
    }

    @Property(seed = "20276", tries = 250)
    void mutatedPropertiesGiveAPlanOrAConfigurationError(
            @ForAll("edits") List<Edit> edits, @ForAll("savings") Saving saving) {
        assertPlannedOrRefused("arquillian.properties", saving.bytesOf(edited(PROPERTIES, edits)));
    }

    @Property(seed = "20277", tries = 100)
    void aDamagedByteGivesAPlanOrAConfigurationError(
            @ForAll("savings") Saving saving, @ForAll @IntRange(max = 100_000) int at, @ForAll byte damage) {
        byte[] bytes = saving.bytesOf(XML);
        bytes[at % bytes.length] = damage;
        assertPlannedOrRefused("arquillian.xml", bytes);
    }

    private void assertPlannedOrRefused(String name, byte[] bytes) {
        try {
            assertThat(new Project(root).file(name, bytes).plan().containers()).isNotEmpty();
        } catch (ConfigurationException refused) {
            assertThat(refused.getMessage()).matches("(?s)" + name + ":[1-9]\\d*: .+");
        }
    }

    private static String edited(String original, List<Edit> edits) {
        String text = original;
        for (Edit edit : edits) {
            text = edit.applyTo(text);
        }
        return text;
    }

    private static String spelled(String text, IntFunction<String> spelling) {
        return text.codePoints().mapToObj(spelling).collect(joining());
    }

    private static String inAttribute(int point, Saving saving) {
        return point < ' ' || "<&'\"".indexOf(point) >= 0 || !saving.canHold(point)
                ? "&#" + point + ";"
                : Character.toString(point);
    }

    private static String inContent(int point, Spelling spelling, Saving saving) {
        String plain = Character.toString(point);
        return switch (point == '\r' || !saving.canHold(point) ? Escaping.DECIMAL : spelling.escaping()) {
            case ENTITIES -> plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            case DECIMAL -> "&#" + point + ";";
            case HEXADECIMAL -> "&#x" + Integer.toHexString(point) + ";";
            case CDATA -> "<![CDATA[" + plain + "]]>";
        };
    }

    private static String inProperties(int point, boolean escapesAll, Saving saving) {
        String plain = Character.toString(point);
        if (escapesAll || point < ' ' || !saving.canHold(point)) {
            return plain.chars()
                    .mapToObj(unit -> "\\u" + HexFormat.of().toHexDigits((char) unit))
                    .collect(joining());
        }
        return " \\=:#!".contains(plain) ? "\\" + plain : plain;
    }

    /**
     * White space around a value is dropped, so each one has a letter at either end. The euro follows a digit, since in
     * Windows-1252 "ß€" has the very bytes of a character in UTF-8, and no reader can tell which was meant.
     */
    @Provide
    Arbitrary<String> values() {
        return Arbitraries.of(
                        "a",
                        " ",
                        "\t",
                        "\n",
                        "\r",
                        "<",
                        ">",
                        "&",
                        "&amp;",
                        "'",
                        "\"",
                        "\\",
                        "]]>",
                        "<!--",
                        "<?xml a?>",
                        "$",
                        "}",
                        "%",
                        "=",
                        ":",
                        "#",
                        "!",
                        "é",
                        "5€",
                        "ß",
                        "Ж",
                        "日",
                        "😀",
                        "\u2028")
                .list()
                .ofMaxSize(8)
                .map(parts -> "a" + String.join("", parts) + "z");
    }

    @Provide
    Arbitrary<Saving> savings() {
        return Combinators.combine(
                        Arbitraries.of(
                                        "UTF-8",
                                        "UTF-16LE",
                                        "UTF-16BE",
                                        "UTF-32LE",
                                        "UTF-32BE",
                                        "windows-1252",
                                        "US-ASCII")
                                .map(Charset::forName),
                        Arbitraries.of(true, false),
                        Arbitraries.of("\n", "\r\n", "\r"))
                .as(Saving::new);
    }

    @Provide
    Arbitrary<Spelling> spellings() {
        return Combinators.combine(
                        Arbitraries.of(Escaping.class),
                        Arbitraries.of("", "arq"),
                        Arbitraries.of("'", "\""),
                        Arbitraries.of("", " ", "\n\t", "<!-- note -->"),
                        Arbitraries.of(true, false))
                .as(Spelling::new);
    }

    @Provide
    Arbitrary<String> separators() {
        return Arbitraries.of("=", " = ", ":", "\t: ", " ", "=\\\n\t");
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 100_000).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.of(0, 0, 1, 2, 10, 60),
                        Arbitraries.of(
                                "",
                                "x",
                                "<",
                                ">",
                                "/",
                                "&",
                                "\"",
                                "'",
                                "=",
                                ".",
                                ":",
                                "${",
                                "}",
                                "\\",
                                "\\u",
                                "\n",
                                "\0",
                                "\1",
                                "é",
                                "😀",
                                "&#0;",
                                "<a/>",
                                "<!--",
                                "]]>",
                                "%a;",
                                "<container/>",
                                "[ORIGINAL]"))
                .as(Edit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .withoutEdgeCases();
    }
}
