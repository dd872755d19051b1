package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.Deployed;
import dev.berth.spi.ServerInfo;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The rules for starting and stopping, in an order that needs few starts. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class LifecycleRules {
    private final Subject subject;
    private final Probes probes;

    LifecycleRules(Subject subject) {
        this.subject = subject;
        this.probes = new Probes(subject);
    }

    @Test
    @Order(1)
    void rule03StartNamesTheServerAndItsAddress() {
        ServerInfo server = subject.server();
        assertThat(server.product()).as("name and version").containsPattern("\\p{Alpha}.* \\d");
        assertThat(server.address().filter(Web::accepts).isPresent())
                .as("listens")
                .isEqualTo(subject.can(Capability.SERVLET));
    }

    @Test
    @Order(1)
    void rule04StartingARunningContainerIsRefused() {
        assertThatIllegalStateException().isThrownBy(subject.running()::start);
    }

    @Test
    @Order(1)
    @Needs(value = Capability.SERVLET, ownServer = true)
    void rule17TheHttpListenerIsOnLoopbackOnly() throws IOException {
        URI address = subject.server().address().orElseThrow();

        assertThat(Web.accepts(address)).isTrue();
        assertThat(InetAddress.getByName(address.getHost())).matches(InetAddress::isLoopbackAddress, "is loopback");
        assertThat(NetworkInterface.networkInterfaces().flatMap(NetworkInterface::inetAddresses))
                .filteredOn(own -> own instanceof Inet4Address && !own.isLoopbackAddress())
                .noneMatch(own -> Web.accepts(new InetSocketAddress(own, address.getPort())));
    }

    @Test
    @Order(1)
    @Needs(ownServer = true)
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs Linux, which lists a process's sockets")
    void rule17EverySocketOfTheServerIsOnLoopback() throws IOException {
        Optional<Integer> httpPort = subject.server().address().map(URI::getPort);
        List<InetSocketAddress> bound = subject.socketsBoundSinceCreation();

        assertThat(bound).allMatch(socket -> socket.getAddress().isLoopbackAddress(), "is on loopback");
        httpPort.ifPresent(
                port -> assertThat(bound).extracting(InetSocketAddress::getPort).contains(port));
    }

    @Test
    @Order(2)
    @Needs(Capability.SIDE_BY_SIDE)
    void rule18ContainersRunSideBySideAndEndWithoutATrace() throws InterruptedException {
        Deployed here = subject.running().deploy(probes.request("here.war", "here"));
        Footprint before = Footprint.now();
        Container other = subject.newContainer("other", Map.of());
        try {
            other.start();
            assertThat(Probes.marker(other.deploy(probes.request("there.war", "there"))))
                    .isEqualTo("there");
            other.undeploy("here.war");
        } finally {
            other.stop();
        }
        assertThat(Probes.marker(here)).isEqualTo("here");
        assertThat(before.newProcesses()).isEmpty();
        assertThat(before.newUserThreads()).isEmpty();
    }

    @Test
    @Order(1)
    @Needs({Capability.PAUSE, Capability.SERVLET})
    void rule40APausedServerAnswersOnlyWhenResumed() {
        Deployed deployed = subject.running().deploy(probes.request("paused.war", "paused"));
        subject.running().pause();
        CompletableFuture<String> answer = CompletableFuture.supplyAsync(() -> Probes.marker(deployed));
        try {
            assertThat(answer.copy()).failsWithin(Duration.ofSeconds(1)).withThrowableOfType(TimeoutException.class);
        } finally {
            subject.running().resume();
        }
        assertThat(answer).succeedsWithin(Duration.ofMinutes(1)).isEqualTo("paused");
    }

    @Test
    @Order(3)
    void rule08StopRemovesDeploymentsAndEndsAServerOfItsOwn() {
        Optional<URI> address = subject.server().address();
        Deployed deployed = subject.running().deploy(probes.request("forgotten.war", "forgotten"));

        Container container = subject.stopped();

        assertThat(Probes.answers(deployed, "forgotten"))
                .as("answers after stop")
                .isFalse();
        address.ifPresent(
                root -> assertThat(Web.accepts(root)).as("still listens").isNotEqualTo(subject.ownsServer()));
        assertThatIllegalStateException().isThrownBy(() -> container.undeploy("forgotten.war"));
    }

    @Test
    @Order(4)
    void rule07StoppingTwiceDoesNothing() {
        subject.startedOnce();
        assertThatCode(subject.stopped()::stop).doesNotThrowAnyException();
    }

    @Test
    @Order(2)
    void rule09ARestartKeepsTheAddressAndNoDeployment() {
        Optional<URI> address = subject.server().address();
        Deployed before = subject.running().deploy(probes.request("restart.war", "before"));

        subject.stopped();

        assertThat(subject.server().address()).isEqualTo(address);
        assertThat(Probes.answers(before, "before")).as("answers after restart").isFalse();
        assertThat(Probes.marker(subject.running().deploy(probes.request("restart.war", "after"))))
                .isEqualTo("after");
    }

    @Test
    @Order(2)
    @Needs(Capability.KILL)
    void rule19KillEndsTheProcessAndTheContainerCanStartAgain() {
        Deployed before = subject.running().deploy(probes.request("killed.war", "before"));

        subject.kill();

        assertThat(Probes.answers(before, "before")).as("answers after kill").isFalse();
        assertThat(Probes.marker(subject.running().deploy(probes.request("killed.war", "after"))))
                .isEqualTo("after");
    }
}
