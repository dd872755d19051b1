package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.AuthorityFixtures;
import dev.berth.spi.Capability;
import org.junit.jupiter.api.Test;

/** The rule that the container alone decides what a test that runs there consists of. */
abstract class AuthorityRules {

    private final Subject subject;

    AuthorityRules(Subject subject) {
        this.subject = subject;
    }

    private Report reportOf(Class<?> fixture) {
        return subject.fixtures().reportOf(fixture);
    }

    @Test
    void rule46ASourceIsReadOnceAfterBeforeAllAndNamesTheCases() {
        assertThat(reportOf(AuthorityFixtures.Sources.class).casesOf("serves"))
                .containsExactly("us in container SUCCESSFUL", "reading 1 SUCCESSFUL");
    }

    @Test
    void rule46ATemplateSeesHowItsCasesEnd() {
        Report report = reportOf(AuthorityFixtures.Sources.class);

        assertThat(report.casesOf("passesTheSecondTime")).containsExactly("attempt 1 ABORTED", "attempt 2 SUCCESSFUL");
        assertThat(report.casesOf("givesUp")).containsExactly("1 FAILED", "2 SKIPPED", "3 SKIPPED");
        assertThat(report.failures()).extracting(Throwable::getMessage).containsExactly("at once");
    }

    @Test
    @Needs(Capability.CDI)
    void rule46SourcesConstructorsAndExtensionsMayUseBeans() {
        assertThat(reportOf(AuthorityFixtures.Beans.class).assertPassed(1).casesOf("greets"))
                .containsExactly("Hello, source 1 SUCCESSFUL");
    }

    @Test
    void rule46InAMixedClassEachSourceIsReadWhereItsTestRuns() {
        Report report = reportOf(AuthorityFixtures.Mixed.class).assertPassed(2);

        assertThat(report.casesOf("inside")).containsExactly("made in container SUCCESSFUL");
        assertThat(report.casesOf("outside")).containsExactly("made on client SUCCESSFUL");
    }

    @Test
    void rule46WhereBothSidesMakeCasesADisagreementFails() {
        Report report = reportOf(AuthorityFixtures.Escorted.class);

        assertThat(report.casesOf("other")).containsExactly("same SUCCESSFUL", "other on client FAILED");
        assertThat(report.casesOf("fewer")).containsExactly("both SUCCESSFUL", "missing FAILED");
        assertThat(report.failures())
                .satisfiesExactly(
                        broken -> assertThat(broken)
                                .isInstanceOf(NullPointerException.class)
                                .hasStackTraceContaining("This happened on the client"),
                        fewer -> assertThat(fewer).hasMessageContainingAll("missing", "exists only on the client"),
                        more -> assertThat(more).hasMessageContainingAll("surplus", "exists only in the container"),
                        other -> assertThat(other).hasMessageContainingAll("other on client", "other in container"));
    }

    @Test
    @Needs(Capability.CDI)
    void rule46AnInjectedFieldThatIsUsedOnTheClientIsAnError() {
        Report report = reportOf(AuthorityFixtures.NotTestable.class);

        report.assertPassed("leavesIt");
        assertThat(report.failureOf("usesIt"))
                .hasMessageContainingAll("'greeter'", "on the client", "testable = false");
    }
}
