package dev.berth.junit;

import java.io.InputStream;
import org.apiguardian.api.API;

/** Deploys and removes a class's deployments from a test on the client; injected with {@link BerthResource}. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface Deployer {

    /** Deploys the deployment of the given {@link Deployment#name() name}, unless it is deployed. */
    void deploy(String name);

    /** Returns the archive of the given deployment as a ZIP file. */
    InputStream getDeployment(String name);

    /** Removes the given deployment, if it is deployed. */
    void undeploy(String name);
}
