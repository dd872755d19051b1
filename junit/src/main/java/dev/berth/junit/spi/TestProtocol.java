package dev.berth.junit.spi;

import dev.berth.junit.OverProtocol;
import dev.berth.runtime.internal.shared.runner.Runner;
import dev.berth.spi.Deployed;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jboss.shrinkwrap.api.Archive;

/**
 * A way to carry commands to a deployment and answers back; each deployment gets an instance of its own. Commands run
 * tests, so a protocol that uses a network must let in nobody but its own client.
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface TestProtocol {
    /** Returns, for the protocol's part inside a deployment, the function that answers commands; keep it and share it among threads. */
    static UnaryOperator<byte[]> endpoint(ClassLoader deployment) {
        return new Runner(deployment);
    }

    /** Returns the name by which {@link OverProtocol}, {@code <defaultProtocol>} and {@code <protocol>} choose this protocol. */
    String name();

    /** Takes the properties of {@code <defaultProtocol>} and of the container's {@code <protocol>}, before any other use. */
    default void configure(Map<String, String> properties) {}

    /** Adds the protocol's part to a copy of the archive, and returns the archive to deploy. */
    Archive<?> prepare(Archive<?> archive);

    /**
     * Hands a command to the {@linkplain #endpoint endpoint} in the deployment, once, and returns its answer.
     *
     * @throws TimeoutException if none has come within the given time
     */
    byte[] exchange(Deployed deployment, byte[] command, Duration patience)
            throws IOException, TimeoutException, InterruptedException;
}
