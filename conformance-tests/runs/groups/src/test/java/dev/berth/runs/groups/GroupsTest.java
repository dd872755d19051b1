package dev.berth.runs.groups;

import static dev.berth.runs.groups.Descriptors.group;
import static dev.berth.runs.groups.Descriptors.member;
import static dev.berth.runs.groups.Descriptors.war;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import dev.berth.conformance.internal.fixtures.Greeter;
import dev.berth.conformance.internal.fixtures.Healthy;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployer;
import dev.berth.junit.Deployment;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.RunAsClient;
import dev.berth.junit.ShouldThrowException;
import dev.berth.junit.TargetsContainer;
import dev.berth.support.lifecycle.PortAllocator;
import jakarta.enterprise.inject.spi.CDI;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
    private static final String TOMCAT = "tomcat-embedded";
    private static final String DOOMED = member("doomed", "suite", TOMCAT, "serverPackages", "no.such.library");

    @BerthTest
    static class WrongField extends Healthy {
        @BerthResource
        @TargetsContainer("domed")
        URI address;
    }

    @BerthTest
    static class WrongParameter extends Healthy {
        @Test
        void asks(@BerthResource @OperateOnDeployment("other") URI address) {
            fail(address + " was injected");
        }
    }

    @BerthTest
    static class FourServers {
        @Deployment(name = "ten")
        @TargetsContainer("ten")
        static WebArchive ten() {
            return war("ten");
        }

        @Deployment(name = "eleven")
        @TargetsContainer("eleven")
        static WebArchive eleven() {
            return war("eleven");
        }

        @Deployment(name = "glassfish")
        @TargetsContainer("glassfish")
        static WebArchive glassFish() {
            return war("glassfish").addClass(Greeter.class);
        }

        @Deployment(name = "weld")
        @TargetsContainer("weld")
        static WebArchive weld() {
            return war("weld").addClass(Greeter.class);
        }

        private static Object tomcatsRelease() throws ReflectiveOperationException {
            return Class.forName("org.apache.catalina.util.ServerInfo")
                    .getMethod("getServerNumber")
                    .invoke(null);
        }

        @Test
        @OperateOnDeployment("ten")
        void onTen(@BerthResource @OperateOnDeployment("eleven") URI other) throws ReflectiveOperationException {
            assertThat(tomcatsRelease()).asString().startsWith("10.1.");
            assertThat(Web.text(other.resolve("probe?" + Probe.MARKER))).isEqualTo("eleven");
        }

        @Test
        @OperateOnDeployment("eleven")
        void onEleven() throws ReflectiveOperationException {
            assertThat(tomcatsRelease()).asString().startsWith("11.");
        }

        @Test
        @OperateOnDeployment("glassfish")
        void onGlassFish(jakarta.transaction.UserTransaction transaction) throws Exception {
            assertThat(transaction.getStatus()).isEqualTo(jakarta.transaction.Status.STATUS_NO_TRANSACTION);
        }

        @Test
        @OperateOnDeployment("weld")
        void onWeld() {
            assertThat(CDI.current().select(Greeter.class).get().greet("Ada")).isEqualTo("Hello, Ada");
        }
    }

    @BerthTest
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class ControlledFromBeforeEach {
        static final Set<URI> ADDRESSES = ConcurrentHashMap.newKeySet();

        @BerthResource
        ContainerController containers;

        @BerthResource
        Deployer deployer;

        @Deployment(managed = false)
        static WebArchive archive() {
            return war("controlled");
        }

        @BeforeEach
        void begin() {
            Stream.of("node").forEach(node -> start(node));
            deployer.deploy("_DEFAULT_");
        }

        private void start(String node) {
            containers.start(node, Map.of("bindAddress", "localhost"));
        }

        @AfterEach
        void end() {
            containers.stop("node");
        }

        @RepeatedTest(2)
        void runsInside() {
            assertThat(getClass().getResource("/" + Probe.MARKER)).isNotNull();
        }

        @RepeatedTest(2)
        @RunAsClient
        void hasALiveAddress(@BerthResource URI address) {
            assertThat(RunningServer.marker(address)).isEqualTo("controlled");
            ADDRESSES.add(address);
        }
    }

    @BerthTest
    static class Forgetful {
        @Deployment
        static WebArchive archive() {
            return war("forgotten");
        }

        @Test
        void passesAnywhere() {
            assertThat(getClass()).isEqualTo(Forgetful.class);
        }
    }

    static class ExpectingAnything extends Forgetful {
        @Deployment(name = "clashing", order = 1)
        @ShouldThrowException
        static JavaArchive clashing() {
            return ShrinkWrap.create(JavaArchive.class, "forgotten.jar");
        }
    }

    @BerthTest
    static class Starting {
        @Test
        void starts(@BerthResource ContainerController containers) {
            containers.start("manual");
            containers.start("custom");
            assertThatThrownBy(() -> containers.kill("manual")).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @BerthTest
    static class Afterwards {
        @Test
        void onlyTheCustomOneIsLeft(@BerthResource ContainerController containers) {
            assertThat(List.of(containers.isStarted("manual"), containers.isStarted("custom")))
                    .containsExactly(false, true);
        }
    }

    @Test
    void aMemberThatFailsIsNamedAndTheOthersAreStopped() throws IOException {
        int port = Sockets.freePort();
        assertThat(TestLaunch.with(
                                group(member("sound", "suite", TOMCAT, "bindHttpPort", String.valueOf(port)), DOOMED),
                                Healthy.class)
                        .failures())
                .singleElement()
                .asString()
                .contains("'doomed' could not start");
        assertThat(PortAllocator.accepts(PortAllocator.LOOPBACK, port)).isFalse();
    }

    @Test
    void aWrongNameFailsBeforeAnythingStarts() throws IOException {
        assertThat(TestLaunch.with(group(DOOMED), WrongField.class, WrongParameter.class)
                        .failures())
                .satisfiesExactly(
                        field -> assertThat(field).hasMessageContainingAll("'domed'", "Known: doomed"),
                        parameter -> assertThat(parameter).hasMessageContainingAll("'other'", "Known: _DEFAULT_"));
    }

    @Test
    void eachContainerHasItsOwnDependencies() throws IOException {
        TestLaunch.with(
                        group(
                                member(
                                        "ten",
                                        "suite",
                                        TOMCAT,
                                        "dependency",
                                        "org.apache.tomcat.embed:tomcat-embed-jasper:10.1.62"),
                                member("eleven", "suite", TOMCAT),
                                member(
                                        "glassfish",
                                        "suite",
                                        "glassfish-embedded",
                                        "dependency",
                                        "org.glassfish.main.extras:glassfish-embedded-all:7.0.25"),
                                member("weld", "suite", "weld-embedded")),
                        FourServers.class)
                .assertPassed(4);
    }

    @ParameterizedTest
    @CsvSource({
        "tomcat-embedded, org.jboss.arquillian.container:arquillian-tomcat-embedded-10:1.2.0.Final, Write dev.berth:berth-adapter-",
        "tomcat-embedded, org.hamcrest:hamcrest:3.0, org.apache.tomcat.embed:tomcat-embed-jasper:<version>",
        "tomcat-embedded, tomcat, is not of the form group:artifact:version",
        "wildfly-managed, org.hamcrest:hamcrest:3.0, takes no server from them"
    })
    void uselessDependenciesGetAdvice(String adapter, String coordinates, String advice) throws IOException {
        assertThat(TestLaunch.with(member("one", "suite", adapter, "dependency", coordinates), Healthy.class)
                        .failures())
                .singleElement()
                .asString()
                .contains(advice);
    }

    @Test
    void controlsWorkInBeforeEachAndARestartKeepsThePort() throws IOException {
        TestLaunch.with(member("node", "manual", TOMCAT), ControlledFromBeforeEach.class)
                .assertPassed(4);
        assertThat(ControlledFromBeforeEach.ADDRESSES).hasSize(1);
    }

    @Test
    void aTestWhoseContainerIsNotStartedDoesNotPassOnTheClient() throws IOException {
        assertThat(TestLaunch.with(member("node", "manual", TOMCAT), Forgetful.class)
                        .failureOf("passesAnywhere"))
                .hasMessageContaining("is not deployed now");
    }

    @Test
    void aTakenNameIsNotTheRejectionThatATestExpects() throws IOException {
        assertThat(TestLaunch.with(member("node", "suite", TOMCAT), ExpectingAnything.class)
                        .failures())
                .singleElement()
                .asString()
                .contains("failed otherwise", "context root");
    }

    @Test
    void aCustomContainerOutlivesItsClass() throws IOException {
        TestLaunch.with(
                        group(member("manual", "manual", TOMCAT), member("custom", "custom", TOMCAT)),
                        Starting.class,
                        Afterwards.class)
                .assertPassed(2);
    }
}
