package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.berth.conformance.internal.fixtures.AddressFixture;
import dev.berth.conformance.internal.fixtures.AuthorityFixtures;
import dev.berth.conformance.internal.fixtures.CycleFixture;
import dev.berth.conformance.internal.fixtures.EarFixtures;
import dev.berth.conformance.internal.fixtures.EnterpriseFixtures;
import dev.berth.conformance.internal.fixtures.GenericFixture;
import dev.berth.conformance.internal.fixtures.InjectionFixture;
import dev.berth.conformance.internal.fixtures.JarFixture;
import dev.berth.conformance.internal.fixtures.JndiFixture;
import dev.berth.conformance.internal.fixtures.LeftOut;
import dev.berth.conformance.internal.fixtures.LibrariesFixture;
import dev.berth.conformance.internal.fixtures.LifecycleFixture;
import dev.berth.conformance.internal.fixtures.MissingClassFixtures;
import dev.berth.conformance.internal.fixtures.ParallelFixtures;
import dev.berth.conformance.internal.fixtures.RejectionFixtures;
import dev.berth.conformance.internal.fixtures.UntestableFixture;
import dev.berth.spi.Capability;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules for what Berth's own annotations do on an adapter. */
abstract class TestingRules {

    private final Subject subject;

    TestingRules(Subject subject) {

        this.subject = subject;
    }

    private Report reportOf(Class<?> fixture) {
        return subject.fixtures().reportOf(fixture);
    }

    @Test
    void rule21OneClassHasTestsInTheContainerAndOnTheClient() {
        reportOf(LifecycleFixture.class).assertPassed(3);
    }

    @Test
    void rule21TestsOfAnUntestableDeploymentRunOnTheClient() {
        assertThat(reportOf(UntestableFixture.class).assertPassed(1).events()).containsExactly("test on client");
    }

    @Test
    void rule22TestsRunInAJar() {
        reportOf(JarFixture.class).assertPassed(1);
    }

    @Test
    @Needs({Capability.EAR, Capability.CDI})
    void rule22TestsRunInAnEarWithOrWithoutAWebModule() {
        reportOf(EarFixtures.WithWar.class).assertPassed(1);
        reportOf(EarFixtures.WithoutWar.class).assertPassed(1);
    }

    @Test
    @Needs(Capability.CDI)
    void rule23AnExpectedRejectionMatchesByType() {
        reportOf(RejectionFixtures.DefinitionError.class).assertPassed(1);
        reportOf(RejectionFixtures.DeploymentProblem.class).assertPassed(1);
    }

    @Test
    @Needs(Capability.CDI)
    void rule23ARejectionOfAnotherTypeFails() {
        assertThat(reportOf(RejectionFixtures.OtherType.class).failures())
                .singleElement()
                .asString()
                .contains("should fail with java.sql.SQLException, but failed otherwise");
    }

    @Test
    @Needs(Capability.CDI)
    void rule23ADeploymentProblemIsNoDefinitionError() {
        assertThat(reportOf(RejectionFixtures.OtherKind.class).failures())
                .singleElement()
                .asString()
                .contains("but failed otherwise");
    }

    @Test
    void rule23AMissingRejectionFails() {
        assertThat(reportOf(RejectionFixtures.Accepted.class).failures())
                .singleElement()
                .asString()
                .contains("should fail with", "deployed fixture.war");
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule23AContextRootInUseIsNoRejection() {
        assertThat(reportOf(RejectionFixtures.RootInUse.class).failures())
                .singleElement()
                .asString()
                .contains("but failed otherwise", "context root");
    }

    @Test
    @Needs(Capability.SERVLET)
    void rule24AddressesAreInjectedOnBothSides() {
        reportOf(AddressFixture.class).assertPassed(2);
    }

    @Test
    @Needs(Capability.JNDI)
    void rule24JndiResourcesAreInjected() {
        reportOf(JndiFixture.class).assertPassed(2);
    }

    @Test
    @Needs(Capability.CDI)
    void rule25BeansAreInjectedWithTheirQualifiersAndScopes() {
        reportOf(InjectionFixture.class).assertPassed(7);
    }

    @Test
    @Needs(Capability.CDI)
    void rule25ASubclassFixesTheTypeOfAnInheritedInjectionPoint() {
        reportOf(GenericFixture.class).assertPassed(1);
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule25ATransactionalTestIsRefused() {
        assertThat(reportOf(AuthorityFixtures.InTransaction.class).failures())
                .singleElement()
                .asString()
                .contains("Transactional does nothing on InTransaction.writes");
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule39EnterpriseResourcesAreInjectedInAWar() {
        reportOf(EnterpriseFixtures.InWar.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule39EnterpriseResourcesAreInjectedInAJar() {
        reportOf(EnterpriseFixtures.InJar.class).assertPassed(4);
    }

    @Test
    @Needs({Capability.ENTERPRISE, Capability.EAR})
    void rule39EnterpriseResourcesAreInjectedInAnImportedEar() {
        reportOf(EnterpriseFixtures.InImportedEar.class).assertPassed(4);
    }

    @Test
    @Needs(Capability.ENTERPRISE)
    void rule39PersistenceNeedsNoBean() {
        reportOf(EnterpriseFixtures.WithoutBeans.class).assertPassed(1);
    }

    @Test
    void rule26TheTestsOwnClassesAndLibrariesComeUnasked() {
        reportOf(LibrariesFixture.class).assertPassed(4);
    }

    @Test
    void rule27AClassLeftOutOfTheArchiveFailsTheTestByName() {
        assertThat(reportOf(MissingClassFixtures.InABody.class).failureOf("uses"))
                .hasStackTraceContaining(LeftOut.class.getName() + " is not in fixture.war");
    }

    @Test
    void rule27AClassLeftOutOfASignatureFailsTheClassByName() {
        assertThat(reportOf(MissingClassFixtures.InASignature.class).failures())
                .singleElement()
                .satisfies(failure -> assertThat(failure)
                        .hasStackTraceContaining(LeftOut.class.getName() + " is not in fixture.war"));
    }

    @Test
    void rule29ClassesRunInParallelOnOneServer() {
        Map<String, String> parallel = Map.of(
                "junit.jupiter.execution.parallel.enabled", "true",
                "junit.jupiter.execution.parallel.mode.classes.default", "concurrent",
                "junit.jupiter.execution.parallel.config.strategy", "fixed",
                "junit.jupiter.execution.parallel.config.fixed.parallelism", "4");
        subject.fixtures()
                .run(
                        parallel,
                        selectClass(ParallelFixtures.Left.class),
                        selectClass(ParallelFixtures.Right.class),
                        // These two give their archives the same name.
                        selectClass(CycleFixture.class),
                        selectClass(LifecycleFixture.class))
                .assertPassed(6);
    }
}
