package dev.berth.core.internal.descriptor;

import static dev.berth.core.internal.descriptor.Project.container;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.ProtocolSettings;
import dev.berth.core.internal.shared.plan.RunPlan;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridesTest {
    private static final String TITLE = "arq.container.one.configuration.title";

    private Project project;

    @BeforeEach
    void createProject(@TempDir Path root) {
        project = new Project(root);
    }

    @Test
    void eachSourceBeatsTheOneBeforeAndPlaceholdersComeLast() {
        project.descriptor(container("one", "", "title", "${first}"))
                .file("arquillian.properties", TITLE + "=[ORIGINAL] file")
                .property(TITLE, "[ORIGINAL] property")
                .variable(TITLE, "[ORIGINAL] environment")
                .property("first", "xml");
        assertThat(project.value(Project.TITLE)).isEqualTo("xml file property environment");
    }

    @Test
    void anOverrideReplacesAnUnsetPlaceholder() {
        assertThat(project.descriptor(container("one", "", "title", "${unset}"))
                        .property(TITLE, "given")
                        .value(Project.TITLE))
                .isEqualTo("given");
    }

    @Test
    void anOverrideBeatsTheSameSettingUnderAnOlderName() {
        project.descriptor(container("one", "", "httpPort", "1", "remoteServerHttpPort", "2"))
                .property("arq.container.one.configuration.httpPort", "3");
        assertThat(project.value(Project.PORT)).isEqualTo(3);
    }

    @Test
    void overridesCreateWhatTheFileLacks() {
        project.descriptor(container("unused", ""))
                .property("arq.group.g.default", "true")
                .property("arq.group.g.container.node.1.mode", "manual")
                .property("arq.group.g.container.node.1.protocol.Servlet 6.0.port", "81")
                .property("arq.defaultprotocol.Servlet 6.0.contextRoot", "front")
                .property("arq.engine.deploymentExportExploded", "true");
        RunPlan.ContainerPlan node = project.selected();
        assertThat(node.qualifier()).isEqualTo("node.1");
        assertThat(node.mode()).isEqualTo(RunPlan.StartMode.MANUAL);
        assertThat(ProtocolSettings.asSeenByClient(URI.create("http://host:80/back/"), node.protocol()))
                .hasToString("http://host:81/front/");
        assertThat(project.plan().engine().get(EngineSettings.EXPORT_EXPLODED)).isTrue();
    }

    @Test
    void aWrongOverrideIsNamedByItsSource() {
        assertThat(project.file("arquillian.properties", "# note\narq.container.one.configuration.debug=2")
                        .error())
                .startsWith("arquillian.properties:2: debug must be");
        assertThat(project.property("arq.container.one.configuration.debug", "3")
                        .error())
                .startsWith("system property arq.container.one.configuration.debug: debug must be");
    }

    @Test
    void aMisspeltOverrideWarns() {
        assertThat(project.property("arq.container.one.config.debug", "true")
                        .plan()
                        .warnings())
                .singleElement()
                .asString()
                .contains("is no override that Berth knows");
    }

    @Test
    void aSubstitutedValueIsPlainText() {
        project.descriptor(container("${name}", "", "title", "${url}"))
                .property("name", "one")
                .property("url", "a?b=1&c=<$1>\\${d}");
        assertThat(project.selected().qualifier()).isEqualTo("one");
        assertThat(project.value(Project.TITLE)).isEqualTo("a?b=1&c=<$1>\\${d}");
    }
}
