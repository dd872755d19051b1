package dev.berth.console.internal.discovery;

import java.util.Collection;
import java.util.Map;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Sets JUnit up for the console. The application's own {@code junit-platform.properties} decides the rest. */
public final class Launchers {
    private static final String AUTODETECTION = "junit.jupiter.extensions.autodetection.";
    private static final String HOOKS = "dev.berth.console.internal.run.JupiterHooks";

    private Launchers() {}

    public static boolean hasVintage() {
        return ReflectionSupport.tryToLoadClass("org.junit.vintage.engine.VintageTestEngine")
                .toOptional()
                .isPresent();
    }

    public static Launcher create() {
        return LauncherFactory.create();
    }

    public static LauncherDiscoveryRequestBuilder request(Collection<Class<?>> classes) {
        ConfigurationParameters own =
                LauncherDiscoveryRequestBuilder.request().build().getConfigurationParameters();
        String detected = own.getBoolean(AUTODETECTION + "enabled").orElse(false)
                ? own.get(AUTODETECTION + "include").orElse("*") + "," + HOOKS
                : HOOKS;
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
                .configurationParameters(Map.of(
                        AUTODETECTION + "enabled",
                        "true",
                        AUTODETECTION + "include",
                        detected,
                        // Transactions, JNDI and CDI's scopes belong to the request's thread.
                        "junit.jupiter.execution.parallel.enabled",
                        "false",
                        "junit.vintage.execution.parallel.enabled",
                        "false",
                        "junit.platform.discovery.issue.failure.phase",
                        "discovery"));
    }
}
