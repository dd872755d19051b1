package dev.berth.runs.groups;

import static dev.berth.runs.groups.Descriptors.war;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.shared.OtherRun;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.core.internal.shared.WarmServers;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import dev.berth.junit.SetUpServer;
import dev.berth.junit.TearDownServer;
import dev.berth.spi.Settings;
import dev.berth.support.wildfly.Management;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WarmServersTest {
    private static final String ADAPTER = "wildfly-managed";
    private static final String REUSE = "berth.reuse";

    @BerthTest
    static class Changing {
        static String marker;
        static long server;

        @Deployment
        static WebArchive archive() {
            // The name is that of the archive which the killed run leaves.
            return ShrinkWrap.create(WebArchive.class, "other.war").merge(war(marker));
        }

        @Test
        void runsInside() {
            assertThat(getClass().getResource("/" + Probe.MARKER)).isNotNull();
        }

        @Test
        @RunAsClient
        void hasThisRunsArchiveAndTheHandle(@BerthResource URI address, @BerthResource ModelControllerClient client) {
            assertThat(RunningServer.marker(address)).isEqualTo(marker);
            server = new Management(client, Settings.defaults())
                    .attribute("name", "core-service", "platform-mbean", "type", "runtime")
                    .asString()
                    .transform(name -> Long.parseLong(name.replaceFirst("@.*", "")));
        }
    }

    @BerthTest
    static class Configuring {
        static boolean failsToUndo;

        // [set-up]
        @SetUpServer
        static void addProperty(ModelControllerClient client) throws IOException {
            ModelNode add = Operations.createAddOperation(Operations.createAddress("system-property", "currency"));
            add.get("value").set("EUR");
            assertTrue(Operations.isSuccessfulOutcome(client.execute(add)));
        }

        @TearDownServer
        static void removeProperty(ModelControllerClient client) throws IOException {
            ModelNode remove =
                    Operations.createRemoveOperation(Operations.createAddress("system-property", "currency"));
            assertTrue(Operations.isSuccessfulOutcome(client.execute(remove)));
        }
        // [set-up]

        @TearDownServer
        static void fail() {
            assertThat(failsToUndo).as("fails to undo").isFalse();
        }

        @Deployment
        static WebArchive archive() {
            return war("configured");
        }

        @Test
        void seesTheChange() {
            assertThat(System.getProperty("currency")).isEqualTo("EUR");
        }
    }

    @BeforeEach
    void reuse() {
        System.setProperty(REUSE, "true");
    }

    @AfterEach
    void stopHosts() {
        System.clearProperty(REUSE);
        WarmServers.stop(Path.of(""));
    }

    private static long serverOfARun(String marker) throws IOException {
        Changing.marker = marker;
        TestLaunch.on(ADAPTER, Map.of(), Changing.class).assertPassed(2);
        return Changing.server;
    }

    @Test
    void laterRunsTakeOverAHealthyServerAndReplaceADeadOrChangedOne() throws Exception {
        URI killedRuns;
        try (OtherRun killed = new OtherRun(ADAPTER, Map.of(), "-D" + REUSE)) {
            killedRuns = killed.awaitAddress();
            killed.kill();
        }
        long first = serverOfARun("first");
        assertThat(WarmServers.status(Path.of("")))
                .singleElement()
                .asString()
                .contains("WildFly", ":" + killedRuns.getPort() + "/");
        Configuring.failsToUndo = false;
        TestLaunch.on(ADAPTER, Map.of(), Configuring.class).assertPassed(1);
        assertThat(serverOfARun("second")).isEqualTo(first);

        ProcessHandle server = ProcessHandle.of(first).orElseThrow();
        server.destroyForcibly();
        server.onExit().join();
        long fresh = serverOfARun("third");
        assertThat(fresh).isNotEqualTo(first);

        Configuring.failsToUndo = true;
        assertThat(TestLaunch.on(ADAPTER, Map.of(), Configuring.class).failures())
                .singleElement()
                .satisfies(failure -> assertThat(failure).hasStackTraceContaining("fails to undo"));
        long last = serverOfARun("fourth");
        assertThat(ProcessHandle.of(fresh)).isEmpty();

        assertThat(WarmServers.stop(Path.of(""))).hasSize(1);
        assertThat(ProcessHandle.of(last)).isEmpty();
    }

    @Test
    void runsAtOneTimeGetAServerEachAndIdleOnesExit() {
        Map<String, String> properties = Map.of(
                "arq.engine.reuseIdleTimeoutInSeconds",
                "2",
                "arq.container." + ADAPTER + ".configuration.serverConfig",
                "standalone-load-balancer.xml");
        properties.forEach(System::setProperty);
        List<ProcessHandle> processes;
        try (RunningServer one = new RunningServer(ADAPTER, Map.of());
                RunningServer two = new RunningServer(ADAPTER, Map.of())) {
            assertThat(one.address()).isNotEqualTo(two.address());
            processes = ProcessHandle.current().descendants().toList();
        } finally {
            properties.keySet().forEach(System::clearProperty);
        }
        assertThat(processes).isNotEmpty().allMatch(ProcessHandle::isAlive);
        assertThat(CompletableFuture.allOf(
                        processes.stream().map(ProcessHandle::onExit).toArray(CompletableFuture[]::new)))
                .succeedsWithin(Duration.ofMinutes(1));
        assertThat(WarmServers.status(Path.of(""))).isEmpty();
    }
}
