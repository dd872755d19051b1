package dev.berth.support.weld;

import jakarta.enterprise.inject.spi.Extension;
import java.util.List;
import org.apiguardian.api.API;
import org.jboss.weld.bootstrap.spi.Deployment;

/** What a server adds to the Weld container of one deployment. */
@API(status = API.Status.INTERNAL)
public interface WeldServices {
    /** Nothing but CDI. */
    WeldServices NONE = new WeldServices() {};

    /** Returns extensions to run beside the archive's. */
    default List<Extension> extensions() {
        return List.of();
    }

    /** Adds services to the deployment and its bean archives, before Weld starts. */
    default void addTo(Deployment deployment) {}

    /** Returns whether enterprise beans are to be beans that cannot be called. */
    default boolean hasStandInEjbs() {
        return false;
    }

    /** Is called on a request's thread, when the request has ended. */
    default void requestEnded() {}

    /** Is called when Weld has stopped, or has failed to start. */
    default void stop() {}
}
