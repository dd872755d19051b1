package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.Adapter;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.Setting;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules for an adapter, and for a container that has not started. */
abstract class BeforeStartRules {
    private final Subject subject;
    private final Map<String, String> failing;

    BeforeStartRules(Subject subject, Map<String, String> failing) {
        this.subject = subject;
        this.failing = failing;
    }

    @Test
    void rule01IdNamesServerAndMode() {
        Adapter adapter = subject.adapter();
        assertThat(adapter.id())
                .matches("[a-z][a-z0-9-]*-" + adapter.mode().name().toLowerCase(Locale.ROOT));
    }

    @Test
    void rule01SettingsHaveDistinctNamesAndAMeaning() {
        List<Setting<?>> settings = subject.adapter().settings();
        assertThat(settings.stream()
                        .flatMap(setting -> Stream.concat(Stream.of(setting.name()), setting.olderNames().stream())))
                .doesNotHaveDuplicates()
                .doesNotContain("adapter");
        assertThat(settings).allSatisfy(setting -> assertThat(setting.meaning()).isNotBlank());
        assertThat(settings)
                .filteredOn(
                        setting -> setting.name().toLowerCase(Locale.ROOT).endsWith("password") && !setting.isIgnored())
                .allMatch(Setting::isSecret, "is secret");
    }

    @Test
    void rule02CreateStartsNothing() {
        Footprint before = Footprint.now();
        subject.newContainer("idle", Map.of());
        assertThat(before.newThreads()).isEmpty();
        assertThat(before.newProcesses()).isEmpty();
    }

    @Test
    void rule05NothingIsDeployedOrUndeployedBeforeTheStart() {
        Container container = subject.newContainer("idle", Map.of());
        DeploymentRequest request = new Probes(subject).request("early.war", "early");
        assertThatIllegalStateException().isThrownBy(() -> container.deploy(request));
        assertThatIllegalStateException().isThrownBy(() -> container.undeploy("early.war"));
    }

    @Test
    void rule06FailedStartLeavesTheContainerStopped() throws InterruptedException {
        Footprint before = Footprint.now();
        Container container = subject.newContainer("doomed", failing);
        try {
            assertThatThrownBy(container::start)
                    .isInstanceOf(ContainerException.class)
                    .hasMessageContaining("doomed");
            assertThat(before.newProcesses()).isEmpty();
            assertThat(before.newUserThreads()).isEmpty();
            assertThatIllegalStateException().isThrownBy(() -> container.undeploy("any.war"));
            assertThatThrownBy(container::start).isInstanceOf(ContainerException.class);
        } finally {
            assertThatCode(container::stop).doesNotThrowAnyException();
        }
    }

    @Test
    void rule07StopBeforeTheStartDoesNothing() {
        assertThatCode(subject.newContainer("idle", Map.of())::stop).doesNotThrowAnyException();
    }
}
