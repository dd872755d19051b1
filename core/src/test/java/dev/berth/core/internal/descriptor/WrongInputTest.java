package dev.berth.core.internal.descriptor;

import static dev.berth.core.internal.descriptor.Project.container;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WrongInputTest {
    @TempDir
    Path root;

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(
                        container("one", "", "httpPrt", "1"),
                        "alpha-remote has no property 'httpPrt'. Did you mean 'httpPort'?"),
                arguments(
                        container("one", "", "httpPort", "eighty"),
                        "httpPort must be a port from 0 to 65535, but is 'eighty'"),
                arguments(container("one", "", "debug", "yes"), "debug must be true or false, but is 'yes'"),
                arguments(
                        container("one", "", "arguments", "-Dx=\"a"),
                        "arguments must be a list of arguments with every quote closed"),
                arguments(container("one", "", "title", "${home}"), "the placeholder ${home} is not set. Pass -Dhome="),
                arguments(container("one", "", "title", "${home"), "a placeholder opened with '${' is not closed"),
                arguments(container("one", "mode='manuel'"), "the mode 'manuel' is unknown. Did you mean 'manual'?"),
                arguments(container("one", "default='yes'"), "default must be true or false"),
                arguments(
                        container("one", "defualt='true'"),
                        "<container> has no attribute 'defualt'. Did you mean 'default'?"),
                arguments(
                        container("one", "", "adapter", "alpha-remot"),
                        "no adapter 'alpha-remot' is on the class path. Did you mean 'alpha-remote'?"),
                arguments("<container/>", "<container> needs the attribute 'qualifier'"),
                arguments("<contaner qualifier='one'/>", "<contaner> does not belong here. Did you mean 'container'?"),
                arguments("<group qualifier='all'/>", "the group 'all' has no <container>"),
                arguments(
                        "<engine><property name='exportPath'>x</property></engine>",
                        "<engine> has no property 'exportPath'"),
                arguments(container("one", "", "title", "a & b"), "this is not well-formed XML"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void namesTheLineAndTheCause(String line, String cause) {
        assertThat(new Project(root).descriptor("", line).error()).startsWith("arquillian.xml:3: " + cause);
    }

    @Test
    void countsTheLinesBeforeTheDeclaration() {
        assertThat(new Project(root)
                        .file("arquillian.xml", "\r\n\r\n<?xml version='1.0'?>\r\n<arquilian/>")
                        .error())
                .startsWith("arquillian.xml:4: the root element must be <arquillian>");
    }

    @Test
    void reportsAllMistakesAtOnce() {
        assertThat(new Project(root)
                        .descriptor(container("one", "mode='x'", "debug", "1", "titel", "x"))
                        .error()
                        .lines())
                .hasSize(3);
    }

    @Test
    void namesBothDefaults() {
        assertThat(new Project(root)
                        .descriptor(container("one", "default='true'"), container("two", "default='true'"))
                        .error())
                .isEqualTo(
                        "arquillian.xml:3: 'two' is the default, but so is 'one' (arquillian.xml:2). Only one can be");
    }

    @Test
    void listsTheQualifiersThatExist() {
        assertThat(new Project(root)
                        .descriptor(container("local", ""))
                        .property("arquillian.launch", "lokal")
                        .error())
                .startsWith("arquillian.xml:2: no container or group has the qualifier 'lokal'")
                .endsWith("Did you mean 'local'? Known: local, alpha-remote.");
    }

    @Test
    void judgesOnlyWhatIsSelected() {
        Project project = new Project(root)
                .descriptor(
                        container("one", "default='true'"),
                        container("two", "mode='x' odd='y'", "unknown", "${unset}", "adapter", "absent"));
        assertThat(project.selected().qualifier()).isEqualTo("one");
    }

    @Test
    void keepsSecretsOutOfMessages() {
        assertThat(new Project(root)
                        .descriptor(container("one", "", "pin", "hunter2"))
                        .error())
                .contains("pin must be")
                .doesNotContain("hunter2");
    }

    @Test
    void namesAMissingFile() {
        assertThat(new Project(root).property("arquillian.xml", "absent.xml").error())
                .startsWith("-Darquillian.xml names 'absent.xml'");
    }

    @Test
    void refusesMoreThanFiveMegabytes() {
        assertThat(new Project(root)
                        .descriptor(" ".repeat(ConfigurationFile.MAX_BYTES))
                        .error())
                .isEqualTo("arquillian.xml:1: the file is larger than the limit of 5 MB");
    }

    @Test
    void refusesMoreThanSixtyFourLevels() {
        assertThat(new Project(root)
                        .descriptor("<a>".repeat(64) + "</a>".repeat(64))
                        .error())
                .isEqualTo("arquillian.xml:2: elements are nested deeper than the limit of 64");
        assertThat(new Project(root)
                        .descriptor("<a>".repeat(63) + "</a>".repeat(63))
                        .error())
                .doesNotContain("limit");
    }

    @Test
    void readsNoExternalEntity() {
        Project project = new Project(root)
                .file("private.txt", "private")
                .file(
                        "arquillian.xml",
                        "<!DOCTYPE arquillian [<!ENTITY x SYSTEM '"
                                + root.resolve("private.txt").toUri() + "'>]>\n<arquillian>"
                                + container("one", "", "title", "&x;") + "</arquillian>");
        assertThat(project.error()).startsWith("arquillian.xml:2: the external entity 'x' is not read");
    }
}
