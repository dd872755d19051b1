package dev.berth.core.internal.descriptor;

import static dev.berth.core.internal.descriptor.Project.container;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.internal.shared.plan.RunPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectionTest {
    private Project project;

    @BeforeEach
    void createProject(@TempDir Path root) {
        project = new Project(root);
    }

    @Test
    void withoutADescriptorTheOnlyAdapterRunsWithItsDefaults() {
        assertThat(project.selected().qualifier()).isEqualTo("alpha-remote");
        assertThat(project.selected().mode()).isEqualTo(RunPlan.StartMode.SUITE);
        assertThat(project.value(Project.PORT)).isZero();
    }

    @Test
    void thePropertyBeatsTheLaunchFileWhichBeatsTheDefault() {
        project.descriptor(container("one", "default='true'"), container("two", ""), container("three", ""));
        assertThat(project.property("arquillian.launch", " ").selected().qualifier())
                .isEqualTo("one");
        assertThat(project.file("arquillian.launch", "# three\n two \n")
                        .selected()
                        .qualifier())
                .isEqualTo("two");
        assertThat(project.property("arquillian.launch", "three").selected().qualifier())
                .isEqualTo("three");
    }

    @Test
    void aLoneContainerNeedsNoMark() {
        assertThat(project.descriptor(container("one", "mode='CLASS'"))
                        .selected()
                        .mode())
                .isEqualTo(RunPlan.StartMode.CLASS);
    }

    @Test
    void severalUnmarkedContainersAreLeftWithAWarning() {
        project.descriptor(container("one", ""), container("two", ""));
        assertThat(project.selected().qualifier()).isEqualTo("alpha-remote");
        assertThat(project.plan().warnings())
                .singleElement()
                .asString()
                .startsWith("arquillian.xml:2: none of one, two is selected");
    }

    @Test
    void aGroupBringsAllItsMembersAndItsOwnDefault() {
        RunPlan plan = project.descriptor(
                        container("alone", ""),
                        "<group qualifier='all' default='true'>",
                        container("one", ""),
                        container("two", "default='true'"),
                        "</group>")
                .plan();
        assertThat(plan.containers())
                .extracting(RunPlan.ContainerPlan::qualifier)
                .containsExactly("one", "two");
        assertThat(plan.defaultContainer()).isEqualTo("two");
    }

    @Test
    void theAdapterPropertyBeatsTheQualifier() {
        project.adapters("alpha-remote", "beta-remote");
        assertThat(project.descriptor(container("beta-remote", ""))
                        .selected()
                        .adapter()
                        .id())
                .isEqualTo("beta-remote");
        assertThat(project.descriptor(container("beta-remote", "", "adapter", "alpha-remote"))
                        .selected()
                        .adapter()
                        .id())
                .isEqualTo("alpha-remote");
    }

    @Test
    void anOpenChoiceOfAdapterGivesTheLineToAdd() {
        project.adapters("alpha-remote", "beta-remote");
        assertThat(project.error()).contains("(alpha-remote, beta-remote)", "-Darquillian.launch=alpha-remote");
        assertThat(project.descriptor(container("one", "")).error())
                .startsWith("arquillian.xml:2")
                .endsWith("<property name=\"adapter\">alpha-remote</property>");
        assertThat(project.adapters().error()).startsWith("No adapter is on the class path");
    }

    @Test
    void aPropertyPointsToAnotherResourceOrFile(@TempDir Path elsewhere) throws IOException {
        project.descriptor(container("usual", ""))
                .file("other.xml", "<arquillian>" + container("resource", "") + "</arquillian>");
        Path file = Files.writeString(
                elsewhere.resolve("far.xml"), "<arquillian>" + container("file", "") + "</arquillian>");
        assertThat(project.property("arquillian.xml", "other.xml").selected().qualifier())
                .isEqualTo("resource");
        assertThat(project.property("arquillian.xml", file.toString())
                        .selected()
                        .qualifier())
                .isEqualTo("file");
    }
}
