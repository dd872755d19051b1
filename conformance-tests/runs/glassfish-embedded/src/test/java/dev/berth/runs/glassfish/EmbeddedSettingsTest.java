package dev.berth.runs.glassfish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.Berth;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glassfish.embeddable.CommandRunner;
import org.glassfish.embeddable.GlassFish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedSettingsTest {
    @Test
    void addsResourcesRunsCommandsAndGivesItsHandle(@TempDir Path folder) throws Exception {
        Path resources = Files.writeString(folder.resolve("glassfish-resources.xml"), """
                <!DOCTYPE resources PUBLIC "-//GlassFish.org//DTD GlassFish Application Server 3.1 Resource Definitions//EN"
                    "glassfish-resources_1_5.dtd">
                <resources><jdbc-resource jndi-name="jdbc/fromFile" pool-name="DerbyPool"/></resources>""");
        try (Berth berth = Berth.open("glassfish-embedded")) {
            berth.container()
                    .start(Map.of(
                            "resourcesXml",
                            resources.toString(),
                            "postBootCommands",
                            "create-jdbc-resource --connectionpoolid DerbyPool jdbc/fromCommand"));
            assertThat(berth.container()
                            .handle(CommandRunner.class)
                            .orElseThrow()
                            .run("list-jdbc-resources")
                            .getOutput())
                    .contains("jdbc/fromFile", "jdbc/fromCommand");
            GlassFish server = berth.container().handle(GlassFish.class).orElseThrow();
            Class<?> parser = server.getClass()
                    .getClassLoader()
                    .loadClass("com.sun.enterprise.deployment.node.SaxParserHandlerBundled");
            assertThat((Object) server.getService(parser))
                    .as("the parser of descriptors, which keeps state")
                    .isNotNull()
                    .isNotSameAs(server.getService(parser));
        }
        assertThat(System.getProperty("com.sun.aas.instanceRoot")).isNull();
    }
}
