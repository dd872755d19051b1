package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.AuthenticationFixtures;
import dev.berth.conformance.internal.fixtures.ClosedApplicationFixtures;
import dev.berth.spi.Capability;
import org.junit.jupiter.api.Test;

/** The rule that an application's security shuts out all but the runner, who wants its own token. */
abstract class SecurityRules {
    private final Subject subject;

    SecurityRules(Subject subject) {
        this.subject = subject;
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule28TheRunnerPassesAConstraintOnEveryPath() {
        subject.fixtures().reportOf(ClosedApplicationFixtures.Denying.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule28TheRunnerPassesFilters() {
        subject.fixtures().reportOf(ClosedApplicationFixtures.Filtering.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule28TheRunnerPassesALoginFormAndTlsInACompleteDescriptor() {
        subject.fixtures()
                .reportOf(ClosedApplicationFixtures.Confidential.class)
                .assertPassed(4);
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule28TheRunnerPassesALoginAndAConstraintOnItsOwnPath() {
        subject.fixtures().reportOf(ClosedApplicationFixtures.Password.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule28TheRunnerPassesAServletOnEveryPathAndOnItsOwn() {
        subject.fixtures().reportOf(ClosedApplicationFixtures.Serving.class).assertPassed(4);
    }

    @Test
    @Needs({Capability.SERVLET, Capability.AUTHENTICATION})
    void rule28TheRunnerPassesAnAuthenticationModule() {
        subject.fixtures().reportOf(AuthenticationFixtures.OwnModule.class).assertPassed(5);
    }

    @Test
    @Needs({Capability.SERVLET, Capability.AUTHENTICATION})
    void rule28AModuleThatLetsTheRunnerInIsNotPassedBy() {
        subject.fixtures().reportOf(AuthenticationFixtures.LenientModule.class).assertPassed(6);
    }

    @Test
    @Needs({Capability.SERVLET, Capability.AUTHENTICATION})
    void rule28TheRunnerPassesAModuleThatReadsEachBody() {
        subject.fixtures().reportOf(AuthenticationFixtures.ReadingModule.class).assertPassed(5);
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule28TheRunnerPassesTheApplicationsOwnMechanism() {
        subject.fixtures().reportOf(AuthenticationFixtures.OwnMechanism.class).assertPassed(6);
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule28TheRunnerPassesTheBuiltInBasicMechanism() {
        subject.fixtures().reportOf(AuthenticationFixtures.Basic.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule28TheRunnerPassesTheBuiltInFormMechanism() {
        subject.fixtures().reportOf(AuthenticationFixtures.Form.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule28WhatCannotBePassedIsNamedWithAWayOut() {
        assertThat(subject.fixtures()
                        .reportOf(ClosedApplicationFixtures.Sealed.class)
                        .failures())
                .singleElement()
                .asString()
                .contains(
                        "did not reach Berth's runner",
                        "ServletRequestListener",
                        "/fixture/berth-runner",
                        "testable = false");
    }
}
