package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.MocksFixture;
import dev.berth.conformance.internal.fixtures.PackingFixtures;
import dev.berth.spi.Capability;
import org.junit.jupiter.api.Test;

/** The rules for what Berth adds to an archive. */
abstract class PackingRules {

    private final Subject subject;

    PackingRules(Subject subject) {
        this.subject = subject;
    }

    private Report reportOf(Class<?> fixture) {
        return subject.fixtures().reportOf(fixture);
    }

    @Test
    void rule26MockitoMakesEveryKindOfMock() {
        reportOf(MocksFixture.class).assertPassed(7);
    }

    @Test
    void rule27WhatOnlyTheClientUsesNeedNotBeInTheArchive() {
        reportOf(PackingFixtures.ClientHelper.class).assertPassed(2);
    }

    @Test
    @Needs(Capability.CDI)
    void rule42AHelperThatBerthAddsIsNoBean() {
        reportOf(PackingFixtures.SourceNamesABean.class).assertPassed(1);
    }

    @Test
    @Needs(Capability.CDI)
    void rule42ABeanThatIsNestedInTheTestCanBeRejected() {
        reportOf(PackingFixtures.NestedRejection.class).assertPassed(1);
    }

    @Test
    void rule43AResourceThatTheTestNamesIsThere() {
        reportOf(PackingFixtures.Resources.class).assertPassed("named");
    }

    @Test
    void rule43ADescriptorStaysOutAndIsNamed() {
        assertThat(reportOf(PackingFixtures.Resources.class).failureOf("descriptor"))
                .hasStackTraceContaining("The test names berth-conformance/orders-ds.xml");
    }
}
