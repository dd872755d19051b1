package dev.berth.support.wildfly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.spi.DeploymentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeployFailuresTest {

    @Test
    void failedServicesAreTheVerdictOnTheArchive() {
        assertThat(DeployFailures.of("a.war", "WFLYCTL0080: Failed services"))
                .isExactlyInstanceOf(DeploymentException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "WFLYCTL0313: Unauthorized to execute operation 'add'",
                "WFLYCTL0344: Operation timed out awaiting service container stability, WFLYCTL0080",
                "WFLYCTL0158: Operation handler failed"
            })
    void aRefusalOrATimeoutIsNone(String words) {
        assertThat(DeployFailures.of("a.war", words))
                .isNotInstanceOf(DeploymentException.class)
                .hasMessageContaining(words);
    }
}
