package dev.berth.junit;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * Starts and stops containers of mode {@code manual} or {@code custom} from a test on the client; injected with
 * {@link BerthResource}.
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface ContainerController {

    /** Starts a container and deploys the class's managed deployments that target it. */
    void start(String containerQualifier);

    /** Does the same with properties that beat the descriptor's until the container stops. */
    void start(String containerQualifier, Map<String, String> config);

    /** Removes the class's deployments from a container and stops it. */
    void stop(String containerQualifier);

    /** Ends a container's process at once, where its adapter owns one. */
    void kill(String containerQualifier);

    /** Freezes a container's process, where its adapter owns one: connections stay open, and nothing answers. */
    void pause(String containerQualifier);

    /** Lets a paused container go on, which also happens at the end of the class. */
    void resume(String containerQualifier);

    /** Returns whether a container runs. */
    boolean isStarted(String containerQualifier);
}
