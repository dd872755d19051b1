package dev.berth.core.internal.descriptor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.ProtocolSettings;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String NAMESPACE = "http://jboss.org/schema/arquillian";
    private static final String TITLE = "Café – 5 €";
    private static final String BODY = """
            <arquillian xmlns="http://jboss.org/schema/arquillian">
              <container qualifier="one" default="true">
                <configuration>
                  <property name="title">Café – 5 €</property>
                  <property name="debug">true</property>
                  <property name="httpPort">8181</property>
                  <property name="arguments">-Xmx1g
                    -Dx="a b"</property>
                </configuration>
              </container>
              <container qualifier="two"/>
            </arquillian>
            """;
    private static final String CLEAN = DECLARATION + BODY;

    @TempDir
    Path root;

    static Stream<Arguments> forms() {
        Charset windows = Charset.forName("windows-1252");
        return Stream.of(
                form("clean", CLEAN, UTF_8),
                form("BOM", "\uFEFF" + CLEAN, UTF_8),
                form("UTF-16 LE", "\uFEFF" + CLEAN, UTF_16LE),
                form("UTF-16 BE", "\uFEFF" + CLEAN, UTF_16BE),
                form("UTF-16 without a mark", CLEAN, UTF_16LE),
                form("Windows-1252, undeclared", BODY, windows),
                form("Windows-1252, declared as UTF-8", CLEAN, windows),
                form("UTF-8, declared as UTF-16", CLEAN.replace("UTF-8", "UTF-16"), UTF_8),
                form(
                        "UTF-8 with one legacy byte",
                        new String(CLEAN.getBytes(UTF_8), ISO_8859_1).replace("Ã©", "é"),
                        ISO_8859_1),
                form("CRLF", CLEAN.replace("\n", "\r\n"), UTF_8),
                form("blank lines first", "\n\r\n  " + CLEAN, UTF_8),
                form("a comment first", "<!-- licence -->\n" + CLEAN, UTF_8),
                form("jboss.com", CLEAN.replace(NAMESPACE, "http://jboss.com/arquillian"), UTF_8),
                form("1.0", CLEAN.replace(NAMESPACE, "http://www.jboss.org/arquillian-1.0"), UTF_8),
                form("no namespace", CLEAN.replace(" xmlns=\"" + NAMESPACE + "\"", ""), UTF_8),
                form("a prefix", CLEAN.replaceAll("<(/?)(?=\\w)", "<$1a:").replace("xmlns", "xmlns:a"), UTF_8),
                form(
                        "a schema location",
                        CLEAN.replace(
                                "<arquillian",
                                "<arquillian xmlns:x='http://www.w3.org/2001/XMLSchema-instance' x:schemaLocation='a b'"),
                        UTF_8),
                form("CDATA", CLEAN.replace(TITLE, "<![CDATA[" + TITLE + "]]>"), UTF_8),
                form(
                        "padding",
                        CLEAN.replaceAll("(name=\"\\w+\">)", "$1\n\t ").replace("</property>", "\n </property>"),
                        UTF_8),
                form("capitals", CLEAN.replace("true", "TRUE"), UTF_8));
    }

    private static Arguments form(String name, String text, Charset charset) {
        return Arguments.of(name, text.getBytes(charset));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheCleanFilesResult(String name, byte[] bytes) {
        Project project = new Project(root).file("arquillian.xml", bytes);
        assertThat(project.selected().qualifier()).isEqualTo("one");
        assertThat(project.value(Project.TITLE)).isEqualTo(TITLE);
        assertThat(project.value(Project.DEBUG)).isTrue();
        assertThat(project.value(Project.PORT)).isEqualTo(8181);
        assertThat(project.value(Project.ARGUMENTS)).containsExactly("-Xmx1g", "-Dx=a b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsPropertiesInAnyEncoding(String charset) {
        String text = "# note\r\n\r\narq.container.one.configuration.title = Café – \\\r\n   5 €  \r\n";
        assertThat(new Project(root)
                        .file("arquillian.properties", text.getBytes(Charset.forName(charset)))
                        .value(Project.TITLE))
                .isEqualTo(TITLE);
    }

    @Test
    void readsTheFormWithAnElementPerValue() {
        Project project = new Project(root).file("arquillian.xml", """
                <arquillian xmlns="http://jboss.com/arquillian" xmlns:old="urn:arq:org.jboss.arquillian.container.jbossas.remote_6">
                  <engine><deploymentExportPath>out</deploymentExportPath></engine>
                  <old:container>
                    <old:remoteServerHttpPort>8181</old:remoteServerHttpPort>
                    <old:localDeploymentBindPort>7000</old:localDeploymentBindPort>
                  </old:container>
                </arquillian>""");
        assertThat(project.value(Project.PORT)).isEqualTo(8181);
        assertThat(project.plan().engine().get(EngineSettings.EXPORT_PATH)).isEqualTo(Path.of("out"));
        assertThat(project.plan().warnings())
                .containsExactly("arquillian.xml:5: localDeploymentBindPort has no effect. Berth uploads archives.");
    }

    @Test
    void readsEveryElementInAnyOrder() {
        Project project = new Project(root)
                .descriptor(
                        "<extension qualifier='webdriver'><property name='browser'>${unset}</property></extension>",
                        "<container qualifier='one'>",
                        "<protocol type='Servlet 5.0'><property name='port'>9443</property></protocol>",
                        "<configuration/></container>",
                        "<defaultProtocol type='Servlet 6.0'><property name='host'>gateway</property></defaultProtocol>",
                        "<engine><property name='maxTestClassesBeforeRestart'>3</property></engine>");
        assertThat(project.plan().engine().get(EngineSettings.MAX_CLASSES_BEFORE_RESTART))
                .isEqualTo(3);
        assertThat(ProtocolSettings.asSeenByClient(
                        URI.create("http://127.0.0.1:8080/shop/"),
                        project.selected().protocol()))
                .hasToString("http://gateway:9443/shop/");
    }
}
