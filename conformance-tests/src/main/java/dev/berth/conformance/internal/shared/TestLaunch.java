package dev.berth.conformance.internal.shared;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** What became of some test classes that ran, in the given order, as one run of a build. */
public record TestLaunch(TestExecutionSummary summary) {
    public static TestLaunch on(String adapter, Map<String, String> settings, Class<?>... classes) throws IOException {
        return with(container(adapter, settings), classes);
    }

    public static String container(String adapter, Map<String, String> settings) {
        String properties = settings.entrySet().stream()
                .map(setting ->
                        "<property name='" + setting.getKey() + "'><![CDATA[" + setting.getValue() + "]]></property>")
                .collect(joining());
        return "<container qualifier='" + adapter + "'><configuration>" + properties + "</configuration></container>";
    }

    public static TestLaunch with(String descriptor, Class<?>... classes) throws IOException {
        Path file = Files.writeString(
                Files.createTempFile("arquillian", ".xml"), "<arquillian>" + descriptor + "</arquillian>");
        try {
            return of(Map.of("arquillian.xml", file.toString()), classes);
        } finally {
            Files.delete(file);
        }
    }

    static TestLaunch of(Map<String, String> configuration, Class<?>... classes) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .configurationParameters(configuration)
                                .build(),
                        listener);
        return new TestLaunch(listener.getSummary());
    }

    public List<Throwable> failures() {
        return summary.getFailures().stream()
                .map(TestExecutionSummary.Failure::getException)
                .toList();
    }

    public List<String> failedTests() {
        return summary.getFailures().stream()
                .map(failure -> failure.getTestIdentifier().getDisplayName())
                .sorted()
                .toList();
    }

    public Throwable failureOf(String method) {
        return summary.getFailures().stream()
                .filter(failure -> failure.getTestIdentifier().getDisplayName().startsWith(method + "("))
                .map(TestExecutionSummary.Failure::getException)
                .findFirst()
                .orElseThrow(() -> new AssertionError(method + " did not fail: " + failures()));
    }

    public void assertPassed(int tests) {
        failures().forEach(failure -> {
            throw new AssertionError(failure.toString(), failure);
        });
        assertThat(summary.getTestsSucceededCount()).isEqualTo(tests);
    }
}
