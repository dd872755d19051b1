package dev.berth.junit.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs classes on the {@link RecordingAdapter}. */
abstract class RecordedRuns {
    static final String ONE_CONTAINER = "<container qualifier='one'/>";

    @TempDir
    Path folder;

    @BeforeEach
    void forgetEvents() {
        RecordingAdapter.EVENTS.clear();
    }

    static void assertEvents(String expected) {
        assertThat(RecordingAdapter.EVENTS).containsExactly(expected.split(", "));
    }

    /** Returns the failures. */
    List<Throwable> run(String descriptor, Class<?>... classes) throws IOException {
        Path file = Files.writeString(folder.resolve("arquillian.xml"), "<arquillian>" + descriptor + "</arquillian>");
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .configurationParameter("arquillian.xml", file.toString())
                                .build(),
                        listener);
        return listener.getSummary().getFailures().stream()
                .map(TestExecutionSummary.Failure::getException)
                .toList();
    }
}
