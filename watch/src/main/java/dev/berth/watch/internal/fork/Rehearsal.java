package dev.berth.watch.internal.fork;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.ServiceLoader;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs a test of Berth's own, so that what the next tests need is loaded and started. Its result is nobody's. */
final class Rehearsal {
    /** By name, since a project may lack Jupiter or Berth's extension. */
    private static final String PLAIN = "dev.berth.watch.internal.fork.PlainRehearsal";

    private static final String DEPLOYED = "dev.berth.watch.internal.fork.DeployedRehearsal";

    private Rehearsal() {}

    /** Calls none of the project's listeners. */
    static void ofJUnit() {
        if (Rehearsal.class.getResource("/org/junit/jupiter/engine/JupiterTestEngine.class") == null) {
            return;
        }
        LauncherConfig bare = LauncherConfig.builder()
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .enableTestEngineAutoRegistration(false)
                .addTestEngines(ServiceLoader.load(TestEngine.class).stream()
                        .filter(engine -> engine.type().getName().startsWith("org.junit."))
                        .map(ServiceLoader.Provider::get)
                        .toArray(TestEngine[]::new))
                .build();
        LauncherFactory.create(bare)
                .execute(requestFor(PLAIN)
                        .enableImplicitConfigurationParameters(false)
                        .build());
    }

    /** Returns the session in which the containers now run. After a failure there is none, and the tests meet that failure themselves. */
    static Optional<LauncherSession> inContainer() {
        LauncherSession session = LauncherFactory.openSession();
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        try {
            session.getLauncher().execute(requestFor(DEPLOYED).build(), results);
            if (results.getSummary().getTestsSucceededCount() > 0
                    && results.getSummary().getTotalFailureCount() == 0) {
                return Optional.of(session);
            }
        } catch (RuntimeException | LinkageError e) {
            System.getLogger("dev.berth").log(Level.DEBUG, "The containers could not be started ahead", e);
        }
        session.close();
        return Optional.empty();
    }

    private static LauncherDiscoveryRequestBuilder requestFor(String testClass) {
        return LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass(testClass));
    }
}
