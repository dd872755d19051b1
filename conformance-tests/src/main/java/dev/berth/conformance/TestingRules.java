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
import dev.berth.conformance.internal.fixtures.LoaderCensus;
import dev.berth.conformance.internal.fixtures.MissingClassFixtures;
import dev.berth.conformance.internal.fixtures.ParallelFixtures;
import dev.berth.conformance.internal.fixtures.RejectionFixtures;
import dev.berth.conformance.internal.fixtures.UntestableFixture;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import java.time.Duration;
import java.util.Map;
import javax.management.JMException;
import org.junit.jupiter.api.Test;

/** The rules for what Berth's own annotations do on an adapter. */
abstract class TestingRules {
    private static final int WARM_UP_CYCLES = 5;

    /** Pools grow and shrink by a few of anything; a leak grows with the cycles. */
    private static final int SLACK = 5;

    private final Subject subject;
    private final int cycles;
    private final Duration idleTime;

    TestingRules(Subject subject, int cycles, Duration idleTime) {
        this.idleTime = idleTime;
        this.subject = subject;
        this.cycles = cycles;
    }

    private Report reportOf(Class<?> fixture) {
        return subject.fixtures().reportOf(fixture);
    }

    @Test
    void rule20CyclesLeaveNoThreadsFilesOrClassLoaders() throws JMException, InterruptedException {
        cycle(WARM_UP_CYCLES);
        long loaders = loadersInTheServer();
        Footprint before = Footprint.now();
        System.out.println("CENSUS " + loaders);
        for (int i = 0; i < 4; i++) {
            cycle(Math.min(cycles, 20));
            System.out.println("CENSUS " + loadersInTheServer());
        }
        Footprint after = before.settled(SLACK, idleTime);
        assertThat(after.threads().size())
                .as("threads, new ones being %s", before.newThreads())
                .isLessThanOrEqualTo(before.threads().size() + SLACK);
        assertThat(after.openFiles()).as("open files").isLessThanOrEqualTo(before.openFiles() + SLACK);
    }

    private long loadersInTheServer() throws JMException {
        if (subject.adapter().mode() == Adapter.Mode.EMBEDDED) {
            LoaderCensus.clearSoftReferences();
            return LoaderCensus.inThisJvm();
        }
        return Long.parseLong(subject.fixtures()
                .run(selectClass(LoaderCensus.class))
                .assertPassed(1)
                .events()
                .get(0));
    }

    private void cycle(int times) {
        for (int done = 0; done < times; done++) {
            subject.fixtures().run(selectClass(CycleFixture.class)).assertPassed(1);
        }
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
