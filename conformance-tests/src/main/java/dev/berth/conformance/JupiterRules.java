package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.berth.conformance.internal.fixtures.ConfigurationFixture;
import dev.berth.conformance.internal.fixtures.FailingLifecycleFixture;
import dev.berth.conformance.internal.fixtures.FailuresFixture;
import dev.berth.conformance.internal.fixtures.FeaturesFixture;
import dev.berth.conformance.internal.fixtures.LifecycleFixture;
import dev.berth.conformance.internal.fixtures.OutputFixture;
import dev.berth.conformance.internal.fixtures.PinnedLifecycleFixture;
import dev.berth.conformance.internal.fixtures.StructureFixture;
import dev.berth.conformance.internal.fixtures.TemplatesFixture;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.platform.engine.DiscoverySelector;
import org.opentest4j.AssertionFailedError;

/** The rules by which Jupiter means the same in the container as outside. */
abstract class JupiterRules {
    private final Subject subject;

    JupiterRules(Subject subject) {
        this.subject = subject;
    }

    private Report reportOf(Class<?> fixture) {
        return subject.fixtures().reportOf(fixture);
    }

    @Test
    void rule30EachCaseRunsOnceWithItsOwnResult() {
        Report report = reportOf(TemplatesFixture.class);
        assertThat(report.casesOf("even")).containsExactly("2 SUCCESSFUL", "3 FAILED", "4 SUCCESSFUL");
        assertThat(report.casesOf("repeated")).containsExactly("1 SUCCESSFUL", "2 FAILED", "3 SUCCESSFUL");
        assertThat(report.events())
                .filteredOn(event -> event.matches("(even|repeated) .*"))
                .containsExactly(
                        "even 2 in container",
                        "even 3 in container",
                        "even 4 in container",
                        "repeated 1 in container",
                        "repeated 2 in container",
                        "repeated 3 in container");
    }

    @Test
    void rule30ArgumentsMayHaveAnyType() {
        assertThat(reportOf(TemplatesFixture.class).casesOf("unserializable"))
                .containsExactly("1 SUCCESSFUL", "2 SUCCESSFUL");
    }

    @Test
    void rule31DynamicTestsHaveTheirOwnResults() {
        Report report = reportOf(TemplatesFixture.class);
        assertThat(report.casesOf("factory")).containsExactly("first SUCCESSFUL", "second FAILED", "third ABORTED");
        assertThat(report.events()).containsOnlyOnce("first in container");
    }

    @Test
    void rule31NestingOverloadingOrderAndInstanceStateHold() {
        assertThat(reportOf(StructureFixture.class).assertPassed(5).events())
                .containsExactly(
                        "zebra 1 in container",
                        "overloaded 2 in container",
                        "overloaded with info 3 in container",
                        "inner 4 in container",
                        "innermost 5 in container");
    }

    @Test
    void rule32LifecycleMethodsRunOnceWhereTheTestsAre() {
        assertThat(reportOf(LifecycleFixture.class).events())
                .containsExactly(
                        "beforeAll in container",
                        "beforeAll on client",
                        "beforeEach in container",
                        "first in container",
                        "afterEach in container",
                        "beforeEach on client",
                        "second on client",
                        "afterEach on client",
                        "beforeEach in container",
                        "third in container",
                        "afterEach in container",
                        "afterAll in container",
                        "afterAll on client");
    }

    @Test
    void rule32APinnedLifecycleMethodRunsOnTheClient() {
        assertThat(reportOf(PinnedLifecycleFixture.class).assertPassed(1).events())
                .containsExactly(
                        "pinned beforeAll on client",
                        "pinned beforeEach on client",
                        "beforeAll in container",
                        "test in container",
                        "pinned afterEach on client",
                        "pinned afterAll on client");
    }

    @Test
    void rule32AFailingLifecycleMethodFailsWhatItBelongsTo() {
        Report report = reportOf(FailingLifecycleFixture.class);
        assertThat(report.failureOf("passesByItself")).hasMessage("afterEach in container");
        assertThat(report.failures())
                .extracting(Throwable::getMessage)
                .containsExactly("afterEach in container", "beforeAll in container", "afterAll in container");
    }

    @Test
    void rule33AssumptionsAndConditionsSkip() {
        Report report = reportOf(FeaturesFixture.class);
        assertThat(report.test("assumes").status()).isEqualTo("ABORTED");
        assertThat(report.test("assumes").thrown()).get().asString().contains("not in container");
        assertThat(report.test("disabled").status()).isEqualTo("SKIPPED");
        assertThat(report.test("disabledEverywhere").status()).isEqualTo("SKIPPED");
        assertThat(report.test("disabledInTheContainer").status()).isEqualTo("SKIPPED");
    }

    @Test
    void rule34ATimeoutFailsTheTestAndEndsItsWork() {
        Report report = reportOf(FeaturesFixture.class);
        assertThat(report.failureOf("hangs"))
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining("timed out");
        report.assertPassed("hangsNoMore");
    }

    @Test
    void rule35BuiltInAndOtherExtensionsWork() {
        reportOf(FeaturesFixture.class).assertPassed("hasTemporaryFolders", "knowsItself", "isExtended");
    }

    @Test
    void rule35EveryConfigurationParameterReachesTheContainer() {
        assertThat(subject.fixtures()
                        .run(Map.of(ConfigurationFixture.KEY, "chosen"), selectClass(ConfigurationFixture.class))
                        .events())
                .containsExactly("chosen in container");
    }

    @Test
    void rule36AFailureKeepsItsValuesAndStack() {
        assertThat(reportOf(FailuresFixture.class).failureOf("compares"))
                .isInstanceOfSatisfying(AssertionFailedError.class, failure -> {
                    assertThat(failure).hasMessage("sum ==> expected: <4> but was: <5>");
                    assertThat(failure.getExpected().getValue()).isEqualTo(4);
                    assertThat(failure.getActual().getValue()).isEqualTo(5);
                    assertThat(failure.getStackTrace())
                            .anyMatch(frame -> frame.getMethodName().equals("compares") && frame.getLineNumber() > 0);
                });
    }

    @Test
    void rule36AnUnserializableFailureKeepsItsTypeAndCauses() {
        assertThat(reportOf(FailuresFixture.class).failureOf("throwsUnserializable"))
                .isExactlyInstanceOf(FailuresFixture.Unserializable.class)
                .hasMessage("outer")
                .hasSuppressedException(new IllegalStateException("beside"))
                .cause()
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("inner");
    }

    @Test
    void rule36AFailureKeepsATypeThatOnlyTheServerHas() {
        assertThat(reportOf(FailuresFixture.class).failureOf("throwsServersOwn"))
                .isInstanceOf(IllegalStateException.class)
                .hasToString(FailuresFixture.SERVERS_OWN + ": only here");
    }

    @Test
    void rule37OutputAppearsInItsOwnTestsReport() {
        Report report = subject.fixtures().runWithOutput(OutputFixture.class).assertPassed(2);
        assertThat(report.published("prints", "stdout"))
                .containsOnlyOnce("to out in container")
                .contains("from a thread")
                .doesNotContain("other");
        assertThat(report.published("prints", "stderr")).containsOnlyOnce("to err in container");
        assertThat(report.published("printsOther", "stdout")).contains("other").doesNotContain("to out");
    }

    @Test
    void rule38OneMethodCanBePicked() {
        assertThat(subject.fixtures()
                        .run(selectMethod(LifecycleFixture.class, "third", TestReporter.class.getName()))
                        .assertPassed(1)
                        .events())
                .containsExactly(
                        "beforeAll in container",
                        "beforeEach in container",
                        "third in container",
                        "afterEach in container",
                        "afterAll in container");
    }

    @Test
    void rule38OneCaseCanBePickedByUniqueId() {
        DiscoverySelector[] picked = reportOf(TemplatesFixture.class).tests().stream()
                .map(Report.Result::node)
                .filter(node -> Set.of("4", "first").contains(node.getDisplayName()))
                .map(node -> selectUniqueId(node.getUniqueId()))
                .toArray(DiscoverySelector[]::new);
        assertThat(subject.fixtures().run(picked).assertPassed(2).events())
                .containsExactly("even 4 in container", "first in container");
    }
}
