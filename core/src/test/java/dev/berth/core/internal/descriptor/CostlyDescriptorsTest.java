package dev.berth.core.internal.descriptor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.internal.shared.plan.RunPlan.StartMode;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The sizes are such that work which grows with their square takes minutes. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CostlyDescriptorsTest {
    @TempDir
    Path root;

    private static String numbered(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining());
    }

    private Project withXml(String text) {
        return new Project(root).file("arquillian.xml", text);
    }

    private Project withProperties(String text) {
        return new Project(root).file("arquillian.properties", text);
    }

    @Test
    void declarationsThatDoNotEndAreRefused() {
        assertThat(withXml("<?xml ".repeat(200_000)).error()).startsWith("arquillian.xml:1: this is not well-formed");
    }

    @Test
    void aLongKeyOfFixedWordsIsNoOverride() {
        String key = "arq.group.g" + ".container.c".repeat(30_000) + ".protocol.p".repeat(30_000) + ".";

        assertThat(withProperties(key + "=1").plan().warnings())
                .singleElement()
                .asString()
                .contains("is no override that Berth knows");
    }

    @Test
    void aSettingWhoseNameEndsInADotIsStillJudged() {
        assertThat(withProperties("arq.container.one.configuration.title.=x").error())
                .startsWith("arquillian.properties:1: alpha-remote has no property 'title.'");
    }

    @Test
    void oneOfManyContainersIsFoundAgain() {
        Project project = withProperties(
                numbered(50_000, at -> "arq.container.c" + at + ".mode=class\n") + "arq.container.c7.default=true\n");

        assertThat(project.plan().container("c7").mode()).isEqualTo(StartMode.CLASS);
    }

    @Test
    void aLongDependencyOfArquilliansIsRefused() {
        Project project = new Project(root)
                .descriptor("<container qualifier='one'><dependencies><dependency>" + "arquillian".repeat(100_000)
                        + "\nx</dependency></dependencies></container>");

        assertThat(project.error()).contains("is an adapter for Arquillian");
    }

    @Test
    void anOverrideCannotDoubleItsValueWithoutEnd() {
        Project project = withProperties("arq.defaultprotocol.p.a=x\n"
                + numbered(40, at -> "arq.defaultprotocol.p" + at + ".a=[ORIGINAL][ORIGINAL]\n"));

        assertThat(project.error())
                .isEqualTo(
                        "arquillian.properties:19: repeating [ORIGINAL] adds more characters than the limit of 100000");
    }

    @Test
    void aLongOriginalCanStillBeUsedOnce() {
        String title = "x".repeat(200_000);
        Project project = withProperties("arq.container.one.configuration.title=[ORIGINAL]y")
                .descriptor(Project.container("one", "", "title", title));

        assertThat(project.value(Project.TITLE)).isEqualTo(title + "y");
    }

    @Test
    void entitiesCannotMultiplyElements() {
        String dtd = "<!DOCTYPE arquillian [<!ENTITY e '" + "<a/>".repeat(1000) + "'>]>";

        assertThat(withXml(dtd + "<arquillian>" + "&e;".repeat(1200) + "</arquillian>")
                        .error())
                .endsWith(": the DTD adds more elements and attributes than the limit of 10000");
    }

    @Test
    void aDtdPastItsLimitsIsRefusedWithItsLine() {
        String dtd = "\n<!DOCTYPE arquillian [<!ATTLIST a" + numbered(500, at -> " b" + at + " CDATA ''") + ">]>";

        assertThat(withXml(dtd + "<arquillian>" + "<a/>".repeat(3000) + "</arquillian>")
                        .error())
                .isEqualTo("arquillian.xml:2: cannot be parsed: the DTD gives <a> more defaults than the limit of 100");
    }
}
