package dev.berth.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs test classes as a build tool would, in one launcher session so that they share a server. */
final class FixtureRunner implements AutoCloseable {
    private final LauncherSession session = LauncherFactory.openSession(LauncherConfig.builder()
            .enableTestExecutionListenerAutoRegistration(false)
            .build());
    private final Map<Class<?>, Report> reports = new HashMap<>();
    private final String adapterId;
    private final Path descriptor;

    FixtureRunner(String adapterId, Map<String, String> settings) {
        this.adapterId = adapterId;
        Properties overrides = new Properties();
        settings.forEach(
                (name, value) -> overrides.setProperty("arq.container." + adapterId + ".configuration." + name, value));
        try {
            descriptor = Files.createTempFile("berth-conformance", ".properties");
            try (Writer out = Files.newBufferedWriter(descriptor)) {
                overrides.store(out, null);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a class once, however many rules look at the result. */
    Report reportOf(Class<?> fixture) {
        return reports.computeIfAbsent(fixture, absent -> run(DiscoverySelectors.selectClass(fixture)));
    }

    /** What each test prints is published as its entries {@code stdout} and {@code stderr}. */
    Report runWithOutput(Class<?> fixture) {
        return run(
                Map.of("junit.platform.output.capture.stdout", "true", "junit.platform.output.capture.stderr", "true"),
                DiscoverySelectors.selectClass(fixture));
    }

    Report run(DiscoverySelector... selectors) {
        return run(Map.of(), selectors);
    }

    Report run(Map<String, String> configuration, DiscoverySelector... selectors) {
        Report report = new Report();
        session.getLauncher()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectors)
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .enableImplicitConfigurationParameters(false)
                                .configurationParameter("arquillian.launch", adapterId)
                                .configurationParameter("arquillian.properties", descriptor.toString())
                                .configurationParameters(configuration)
                                .build(),
                        report);
        return report;
    }

    @Override
    public void close() {
        try {
            session.close();
            Files.delete(descriptor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
