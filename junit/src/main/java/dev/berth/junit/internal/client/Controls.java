package dev.berth.junit.internal.client;

import dev.berth.core.BerthContainer;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployer;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;

/** What a test on the client may do to its class's deployments and containers. */
final class Controls implements Deployer, ContainerController {

    private final ClassRun run;

    Controls(ClassRun run) {
        this.run = run;
    }

    @Override
    public void deploy(String name) {
        run.deploy(run.places().named(name));
    }

    @Override
    public InputStream getDeployment(String name) {
        return new ByteArrayInputStream(run.deploying(run.places().named(name)).export());
    }

    @Override
    public void undeploy(String name) {
        run.undeploy(run.places().named(name));
    }

    @Override
    public void start(String qualifier) {
        start(qualifier, Map.of());
    }

    @Override
    public void start(String qualifier, Map<String, String> config) {
        BerthContainer container = run.suite().controllable(qualifier);
        container.start(config);
        run.managedOn(container).forEach(run::deploy);
    }

    @Override
    public void stop(String qualifier) {
        BerthContainer container = run.suite().controllable(qualifier);
        try {
            if (container.isStarted()) {
                container.resume();
            }
            run.undeployAll(container::equals);
        } finally {
            container.stop();
        }
    }

    @Override
    public void kill(String qualifier) {
        BerthContainer container = run.suite().controllable(qualifier);
        container.kill();
        run.undeployAll(container::equals);
    }

    @Override
    public void pause(String qualifier) {
        run.suite().pause(run.suite().container(Optional.of(qualifier)), run);
    }

    @Override
    public void resume(String qualifier) {
        run.suite().container(Optional.of(qualifier)).resume();
    }

    @Override
    public boolean isStarted(String qualifier) {
        return run.suite().container(Optional.of(qualifier)).isStarted();
    }
}
