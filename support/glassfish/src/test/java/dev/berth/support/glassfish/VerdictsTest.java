package dev.berth.support.glassfish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.spi.DeploymentException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

class VerdictsTest {

    private static Optional<RuntimeException> verdictWith(String exitCode, String message) {
        return Verdicts.ofDeployment(
                "a.war", JsonReports.parse("""
                        {"exit_code": "WARNING", "message": "Application deployed", "properties": {"name": "a"},
                         "subReports": [{"exit_code": "%s", "message": "%s"}]}""".formatted(exitCode, message)).orElseThrow());
    }

    @Test
    void anInstanceThatRejectsTheArchiveFailsTheDeployment() {
        assertThat(
                        verdictWith(
                                "WARNING",
                                "Command _deploy did not complete successfully on server instance one: Failed to load the application on instance one"))
                .get(InstanceOfAssertFactories.THROWABLE)
                .isInstanceOf(DeploymentException.class)
                .hasMessageContaining("instance one");
    }

    @Test
    void anInstanceThatDoesNotAnswerHasNotJudgedTheArchive() {
        assertThat(verdictWith("WARNING", "Timed out while waiting for result from instance one"))
                .get(InstanceOfAssertFactories.THROWABLE)
                .isNotInstanceOf(DeploymentException.class);
    }

    @Test
    void anotherWarningIsShownAndFailsNothing() {
        List<String> logged = new ArrayList<>();
        java.util.logging.Logger log = java.util.logging.Logger.getLogger("dev.berth");
        log.setFilter(line -> !logged.add(line.getMessage()));
        try {
            assertThat(verdictWith("WARNING", "Table BOOK exists")).isEmpty();
        } finally {
            log.setFilter(null);
        }

        assertThat(logged).containsExactly("Berth: the server warns of a.war: Table BOOK exists");
    }
}
