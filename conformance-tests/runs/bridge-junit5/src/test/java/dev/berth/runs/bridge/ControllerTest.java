package dev.berth.runs.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.runs.common.Callers;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import org.jboss.arquillian.container.test.api.ContainerController;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ControllerTest {
    @Deployment(name = "_DEFAULT_", managed = false, testable = false)
    @TargetsContainer("spare")
    static WebArchive archive() {
        return Callers.archive();
    }

    @ArquillianResource
    ContainerController containers;

    @ArquillianResource
    Deployer deployer;

    @Test
    @Order(1)
    void startsAManualContainerWithFurtherProperties() {
        assertThat(containers.isStarted("spare")).isFalse();
        containers.start("spare", Map.of("javaVmArguments", "-Dflavour=mint", "unheardOf", "x"));
        deployer.deploy("_DEFAULT_");
        assertThat(containers.isStarted("spare")).isTrue();
    }

    @Test
    @Order(2)
    void aKillEndsTheProcessAndARestartFindsTheDeploymentAndTheConfigurationAgain(
            @ArquillianResource URL base,
            @ArquillianResource ManagementClient follower,
            @ArquillianResource ModelControllerClient client)
            throws IOException {
        assertThat(client.execute(
                                Operations.createReadAttributeOperation(new ModelNode().setEmptyList(), "server-state"))
                        .get("result")
                        .asString())
                .isEqualTo("running");
        long pid = Long.parseLong(Callers.ask(base, "pid"));

        ModelNode change = ReloadingTask.property("add", "changed");
        change.get("value").set("by the test");
        assertThat(Operations.isSuccessfulOutcome(client.execute(change))).isTrue();

        containers.kill("spare");

        assertThat(ProcessHandle.of(pid)).isEmpty();
        assertThat(Path.of("target/berth/spare-" + ProcessHandle.current().pid() + ".log"))
                .content()
                .contains("WFLYSRV0025")
                .doesNotContain("WFLYSRV0050");

        containers.start("spare");
        assertThat(Callers.ask(base, "flavour")).isEqualTo("mint");
        assertThat(Callers.ask(base, "changed")).isEqualTo("by the test");
        assertThat(follower.isServerInRunningState()).isTrue();
        deployer.undeploy("_DEFAULT_");
        assertThatThrownBy(() -> Callers.ask(base, "pid")).isInstanceOf(FileNotFoundException.class);
    }
}
