package dev.berth.runs.groups;

import static dev.berth.runs.groups.Descriptors.TOMCAT;
import static dev.berth.runs.groups.Descriptors.war;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.berth.conformance.internal.fixtures.FailingListener;
import dev.berth.conformance.internal.fixtures.Healthy;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BeforeDeployment;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.OverProtocol;
import dev.berth.junit.RunAsClient;
import dev.berth.spi.Content;
import dev.berth.support.lifecycle.ZipArchive;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class DeploymentModelTest {
    private static final String EVENTS = "berth.test.events";

    /** Notes in a system property, which embedded deployments share with the tests, when it comes and goes. */
    @WebListener
    public static class Witness implements ServletContextListener {
        @Override
        public void contextInitialized(ServletContextEvent event) {
            note("+", event);
        }

        @Override
        public void contextDestroyed(ServletContextEvent event) {
            note("-", event);
        }

        private static void note(String sign, ServletContextEvent event) {
            System.setProperty(
                    EVENTS,
                    System.getProperty(EVENTS, "")
                            + sign
                            + event.getServletContext().getContextPath().substring(1));
        }
    }

    static WebArchive witnessed(String name) {
        String path = Witness.class.getName().replace('.', '/') + ".class";
        return war(name).addAsResource(path, path);
    }

    @BerthTest
    static class Ordered {
        @Deployment(name = "a", order = 2)
        static WebArchive a() {
            return witnessed("a");
        }

        @Deployment(name = "b", order = 1)
        @OverProtocol("Base64")
        static WebArchive b() {
            return witnessed("b");
        }

        @Test
        @OperateOnDeployment("a")
        void aCallsB(@BerthResource @OperateOnDeployment("b") URI b) {
            assertThat(Web.text(b.resolve("probe?" + Probe.MARKER))).isEqualTo("b");
            assertThat(new Throwable()).hasStackTraceContaining("RunnerServlet");
        }

        @Test
        @OperateOnDeployment("b")
        void bCallsA(@BerthResource @OperateOnDeployment("a") URI a) {
            assertThat(Web.text(a.resolve("probe?" + Probe.MARKER))).isEqualTo("a");
            assertThat(Base64Protocol.LABEL.get()).isEqualTo("configured");
        }
    }

    @BerthTest
    static class Extended implements TestExtensions.WantsAutomatic {
        Locale field;

        @BeforeDeployment
        static Archive<?> change(WebArchive archive) {
            return archive.addAsResource(EmptyAsset.INSTANCE, "before.txt");
        }

        @Test
        void inside(Locale parameter) {
            assertThat(Stream.of(Probe.MARKER, "before.txt", "processed.txt"))
                    .allMatch(name -> getClass().getResource("/" + name) != null);
            outside(parameter);
        }

        @Test
        @RunAsClient
        void outside(Locale parameter) {
            assertThat(List.of(field, parameter)).containsOnly(Locale.CANADA_FRENCH);
        }
    }

    @BerthTest
    static class Replaced implements TestExtensions.WantsNothingDeployed {
        @Deployment
        static WebArchive archive() {
            return fail("was built");
        }

        @Test
        void runsOnTheClient() {
            assertThat(getClass().getClassLoader())
                    .isSameAs(DeploymentModelTest.class.getClassLoader())
                    .isSameAs(ClassLoader.getSystemClassLoader());
        }
    }

    @BerthTest
    static class Rejected {
        @Deployment
        static WebArchive archive() {
            return war("rejected").addClass(FailingListener.class);
        }

        @Test
        void isNotReached() {
            fail("ran");
        }
    }

    @BerthTest
    abstract static class Sharing {
        @Deployment(shared = true)
        static WebArchive shared() {
            return witnessed("shared");
        }

        @Test
        void runsInside() {
            assertThat(getClass().getResource("/" + Probe.MARKER)).isNotNull();
        }
    }

    static class FirstSharing extends Sharing {}

    static class SecondSharing extends Sharing {
        @Deployment(name = "own")
        static WebArchive own() {
            return witnessed("own");
        }
    }

    static class ThirdSharing extends Sharing {}

    @BeforeEach
    void forgetEvents() {
        System.clearProperty(EVENTS);
    }

    @Test
    void deploymentsKeepTheirOrderAndTheirProtocols() throws IOException {
        TestLaunch.with(
                        "<container qualifier='tomcat-embedded'><protocol type='Base64'><property name='label'>configured</property></protocol></container>",
                        Ordered.class)
                .assertPassed(2);
        assertThat(System.getProperty(EVENTS)).isEqualTo("+b+a-a-b");
    }

    @Test
    void theDefaultProtocolIsUsedAndAWrongOneNamed() throws IOException {
        assertThat(TestLaunch.with(
                                TOMCAT
                                        + "<defaultProtocol type='Base64'><property name='label'>configured</property></defaultProtocol>",
                                Ordered.class)
                        .failureOf("aCallsB"))
                .hasMessageContaining("Base64Protocol$Endpoint");
        assertThat(TestLaunch.with(TOMCAT + "<defaultProtocol type='Base46'/>", Healthy.class)
                        .failures())
                .singleElement()
                .asString()
                .contains(".xml:1: no protocol is named 'Base46'. Did you mean 'Base64'?");
    }

    @Test
    void extensionsSupplyChangeAndInject() throws IOException {
        TestLaunch.with(TOMCAT + """
                <extension qualifier="locale"><property name="tag">${no.such.property:fr-CA}</property></extension>
                <extension qualifier="Labelling"><property name="file">processed.txt</property></extension>""", Extended.class, Replaced.class).assertPassed(3);
    }

    @Test
    void aRejectedArchiveIsSaved() throws IOException {
        Path saved = Path.of("target/berth/rejected", Rejected.class.getName(), "rejected.war")
                .toAbsolutePath();
        Files.deleteIfExists(saved);
        assertThat(TestLaunch.with(TOMCAT, Rejected.class).failures())
                .singleElement()
                .asString()
                .contains(Probe.START_FAILURE, saved.toString());
        assertThat(ZipArchive.of(new Content.ZipFile(saved)).paths())
                .anyMatch(path -> path.endsWith("$Rejected.class"));
    }

    @Test
    void aSharedDeploymentIsDeployedOnceForEachRunOfItsServer() throws IOException {
        TestLaunch.with(TOMCAT, FirstSharing.class, Healthy.class, ThirdSharing.class)
                .assertPassed(3);
        assertThat(System.clearProperty(EVENTS)).isEqualTo("+shared-shared");
        TestLaunch.with(
                        "<container qualifier='tomcat-embedded' mode='class'/>",
                        FirstSharing.class,
                        SecondSharing.class)
                .assertPassed(2);
        assertThat(System.getProperty(EVENTS).replace("+own", "").replace("-own", ""))
                .isEqualTo("+shared-shared+shared-shared");
    }

    @Test
    void aSharedDeploymentGrowsOnceWhenClassesComeOneByOne() {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        try (LauncherSession session = LauncherFactory.openSession()) {
            for (Class<?> testClass : List.of(FirstSharing.class, SecondSharing.class, ThirdSharing.class)) {
                session.getLauncher()
                        .execute(
                                LauncherDiscoveryRequestBuilder.request()
                                        .selectors(DiscoverySelectors.selectClass(testClass))
                                        .configurationParameter("arquillian.launch", "tomcat-embedded")
                                        .build(),
                                listener);
                new TestLaunch(listener.getSummary()).assertPassed(1);
            }
        }
        assertThat(System.getProperty(EVENTS).replace("+own", "").replace("-own", ""))
                .isEqualTo("+shared-shared+shared-shared");
    }
}
