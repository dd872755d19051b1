package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.berth.conformance.internal.fixtures.AssertingCode;
import dev.berth.conformance.internal.fixtures.LogFixture;
import dev.berth.conformance.internal.fixtures.PackingFixtures;
import dev.berth.conformance.internal.fixtures.PropertiesFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a test has of its JVM in plain Jupiter, and must have in a server's too. */
abstract class JvmRules {
    private static final List<String> LOGGERS = List.of("SLF4J", "JUL", "System.Logger", "JBoss Logging");

    private final Subject subject;

    JvmRules(Subject subject) {
        this.subject = subject;
    }

    @Test
    void rule41AssertIsOnOrOffAsOnTheClient() {
        ClassLoader client = AssertingCode.class.getClassLoader();
        boolean before = AssertingCode.class.desiredAssertionStatus();
        try {
            client.setClassAssertionStatus(AssertingCode.class.getName(), true);
            assertThat(subject.fixtures()
                            .run(selectClass(PackingFixtures.Asserting.class))
                            .failureOf("asserts"))
                    .hasMessage("asserted");

            client.setClassAssertionStatus(AssertingCode.class.getName(), false);
            subject.fixtures().run(selectClass(PackingFixtures.Asserting.class)).assertPassed(1);
        } finally {
            client.setClassAssertionStatus(AssertingCode.class.getName(), before);
        }
    }

    @Test
    void rule45SystemPropertiesAreThereWhileTheTestsRunAndNoLonger() {
        System.setProperty(PropertiesFixture.MODE, "fast & loose");
        System.setProperty(PropertiesFixture.SWITCH, "on");
        try {
            assertThat(subject.fixtures()
                            .run(selectClass(PropertiesFixture.class))
                            .assertPassed(2)
                            .events())
                    .containsExactly("fast & loose in container", "on in container");
        } finally {
            System.clearProperty(PropertiesFixture.MODE);
            System.clearProperty(PropertiesFixture.SWITCH);
        }

        Report later = subject.fixtures().run(selectClass(PropertiesFixture.class));
        assertThat(later.events()).containsExactly("null in container");
        assertThat(later.test("switched").status()).isEqualTo("SKIPPED");
    }

    @Test
    void rule44LogLinesAppearOnceInTheirOwnTestsReport() {
        Report report = subject.fixtures().runWithOutput(LogFixture.class).assertPassed(2);
        String first = report.published("logs", "stdout") + report.published("logs", "stderr");
        String second = report.published("logsOther", "stdout") + report.published("logsOther", "stderr");

        for (String logger : LOGGERS) {
            assertThat(first)
                    .containsOnlyOnce("first in container by " + logger)
                    .containsOnlyOnce("threaded by " + logger);
            assertThat(second).containsOnlyOnce("second in container by " + logger);
        }
        assertThat(first).containsOnlyOnce("its cause").doesNotContain("too fine", "second in");
        assertThat(second).doesNotContain("first in", "threaded");
    }
}
