package dev.berth.support.glassfish;

import dev.berth.spi.DeploymentException;
import dev.berth.support.lifecycle.DeploymentOwner;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What earlier runs have left on a shared domain. An application's description says which run made it. */
final class Leftovers {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final String SUFFIX = ".description";

    private final Admin admin;
    private final DeploymentOwner self;
    private final String target;

    Leftovers(Admin admin, DeploymentOwner self, String target) {
        this.admin = admin;
        this.self = self;
        this.target = target;
    }

    void removeAll() {
        owners().forEach((application, owner) -> {
            if (owner.isGone(self) && undeploy(application)) {
                LOG.log(
                        Level.INFO,
                        () -> "Berth: removed " + application + ", which an earlier run left on the server");
            }
        });
    }

    /**
     * Frees a name that another run holds.
     *
     * @throws DeploymentException if its holder keeps it
     */
    void evict(String application) {
        Optional<DeploymentOwner> owner = Optional.ofNullable(owners().get(application));
        if (owner.filter(other -> other.yieldsTo(self)).isEmpty() || !undeploy(application)) {
            throw DeploymentOwner.refusal(owner);
        }
        LOG.log(Level.WARNING, () -> "Berth: replacing " + application + ", which another run put on the server");
    }

    private boolean undeploy(String application) {
        return admin.run("undeploy", Map.of(Admin.OPERAND, application, "target", target))
                .succeeded();
    }

    private Map<String, DeploymentOwner> owners() {
        Map<String, DeploymentOwner> owners = new TreeMap<>();
        admin.get("applications.application", "*" + SUFFIX)
                .forEach((name, description) -> DeploymentOwner.of(description)
                        .ifPresent(owner -> owners.put(name.substring(0, name.length() - SUFFIX.length()), owner)));
        return owners;
    }
}
