package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.berth.conformance.internal.fixtures.Fixture;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployer;
import dev.berth.junit.Deployment;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.RunAsClient;
import dev.berth.junit.TargetsContainer;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** What the descriptor's modes, groups and engine settings do to test classes, on real Tomcats. */
class DescriptorInUseTest {
    private static final String TOMCAT =
            "<configuration><property name='adapter'>tomcat-embedded</property></configuration>";

    @BerthTest
    static class Counting {
        @Deployment
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class, "counted.war");
        }

        @Test
        void notesItsServer(TestReporter reporter) {
            // Each start has a private folder of its own.
            reporter.publishEntry(
                    Fixture.EVENT, getClass().getResource("/").toString().replaceFirst("deployment-.*", ""));
        }
    }

    static class Second extends Counting {}

    static class Third extends Counting {}

    @BerthTest
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Controlling {
        @Deployment(name = "front")
        @TargetsContainer("steady")
        static WebArchive front() {
            return ShrinkWrap.create(WebArchive.class, "front.war");
        }

        @Deployment(name = "back", managed = false)
        @TargetsContainer("spare")
        static WebArchive back() {
            return ShrinkWrap.create(WebArchive.class, "back.war");
        }

        @Test
        @RunAsClient
        void first(@BerthResource ContainerController containers, @BerthResource Deployer deployer) {
            assertFalse(containers.isStarted("spare"));
            containers.start("spare");
            deployer.deploy("back");
        }

        @Test
        @OperateOnDeployment("back")
        void second(@BerthResource URI own, @BerthResource @OperateOnDeployment("front") URI front) {
            assertEquals("/back/ /front/", own.getPath() + " " + front.getPath());
            assertNotEquals(own.getPort(), front.getPort());
            assertThat(getClass().getResource("/").toString()).contains("WEB-INF");
        }
    }

    @BerthTest
    static class Forgetful extends Injected {
        @Deployment(name = "one")
        static WebArchive one() {
            return ShrinkWrap.create(WebArchive.class);
        }

        @Deployment(name = "two")
        static WebArchive two() {
            return ShrinkWrap.create(WebArchive.class);
        }
    }

    abstract static class Injected {
        @Inject
        Object bean;

        @Test
        void test() {
            assertNull(bean);
        }
    }

    @BerthTest
    static class WithoutCdi extends Injected {
        @Deployment
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class);
        }
    }

    @BerthTest
    static class Endless {
        @Deployment
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class);
        }

        @Test
        void waits() throws InterruptedException {
            new CountDownLatch(1).await();
        }
    }

    @TempDir
    Path folder;

    private Report run(String descriptor, Class<?>... classes) throws IOException {
        Path file =
                Files.writeString(folder.resolve("arquillian.xml"), "<arquillian>\n" + descriptor + "</arquillian>");
        Report report = new Report();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .configurationParameter("arquillian.xml", file.toString())
                                .build(),
                        report);
        return report;
    }

    private static String engine(String name, Object value) {
        return "<engine><property name='" + name + "'>" + value
                + "</property></engine><container qualifier='tomcat-embedded'/>";
    }

    private long startsForThreeClasses(String descriptor) throws IOException {
        return run(descriptor, Counting.class, Second.class, Third.class).assertPassed(3).events().stream()
                .distinct()
                .count();
    }

    @Test
    void theModeAndTheEngineDecideHowOftenAServerStarts() throws IOException {
        assertThat(startsForThreeClasses("<container qualifier='tomcat-embedded'/>"))
                .isEqualTo(1);
        assertThat(startsForThreeClasses(engine("maxTestClassesBeforeRestart", 2)))
                .isEqualTo(2);
        assertThat(startsForThreeClasses("<container qualifier='tomcat-embedded' mode='class'/>"))
                .isEqualTo(3);
    }

    @Test
    void aTestStartsAndFillsAManualMemberOfAGroup() throws IOException {
        run(
                        "<group qualifier='pair'><container qualifier='steady'>" + TOMCAT
                                + "</container><container qualifier='spare' mode='manual'>" + TOMCAT
                                + "</container></group>",
                        Controlling.class)
                .assertPassed(2);
    }

    @Test
    void theExportHoldsWhatWasDeployed() throws IOException {
        run(engine("deploymentExportPath", folder.resolve("out")), Counting.class)
                .assertPassed(1);
        try (ZipFile export = new ZipFile(folder.resolve("out")
                .resolve(Counting.class.getName() + "_counted.war")
                .toFile())) {
            assertThat(export.stream().map(ZipEntry::getName)).anyMatch(name -> name.endsWith("$Counting.class"));
        }
    }

    @Test
    void aWrongDescriptorFailsEveryClassWithItsLine() throws IOException {
        assertThat(run("<container qualifier='tomcat-embedded' mode='x'/>", Counting.class, Second.class)
                        .failures())
                .hasSize(2)
                .allSatisfy(failure ->
                        assertThat(failure).hasMessageStartingWith("arquillian.xml:2: the mode 'x' is unknown"));
    }

    @Test
    void injectionThatCannotHappenFailsTheTest() throws IOException {
        assertThat(run("<container qualifier='tomcat-embedded'/>", Forgetful.class, WithoutCdi.class)
                        .failures())
                .map(Throwable::getMessage)
                .satisfiesExactly(
                        first -> assertThat(first).contains("Choose one with @OperateOnDeployment"),
                        second -> assertThat(second).contains("CDI is not running in this deployment"));
    }

    @Test
    void aTestThatNeverEndsFailsAndShowsWhereItWas() throws IOException {
        assertThat(run(engine("testTimeoutInSeconds", 3), Endless.class).failureOf("waits"))
                .hasMessageContaining("testTimeoutInSeconds")
                .hasStackTraceContaining("Endless.waits");
    }
}
