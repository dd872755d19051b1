package dev.berth.support.embedded;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.support.lifecycle.ServerDriver;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A server in the test JVM. It is loaded by the server's own class loader, which is also the context class loader
 * during each call, and has a public constructor that takes {@link ContainerRequest}.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public interface EmbeddedServer {

    /** Starts the server, which may keep files in the given folder. */
    ServerInfo start(Path workFolder);

    /** Deploys an archive that has been unpacked into a folder of its own, which the server may change. */
    ServerDriver.Installed deploy(DeploymentRequest request, Path unpacked);

    /** Returns the server's own handle of the given type. */
    default <T> Optional<T> handle(Class<T> type) {
        return Optional.empty();
    }

    /** Stops the server, or as much of it as has started. */
    void stop();
}
