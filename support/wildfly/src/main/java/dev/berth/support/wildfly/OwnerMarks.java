package dev.berth.support.wildfly;

import dev.berth.support.lifecycle.Owner;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jboss.dmr.ModelNode;

/**
 * Notes on a shared server who made a deployment, as a system property that is added and removed with it. The note has
 * the content's hash, so it does not hold for something that a person has since deployed under that name.
 */
final class OwnerMarks {
    private static final String PREFIX = "berth.owner.";
    private static final String TYPE = "system-property";

    private final Management management;
    private final Owner self;

    OwnerMarks(Management management, Owner self) {
        this.management = management;
        this.self = self;
    }

    ModelNode adding(String deployment, byte[] content) {
        ModelNode add = Management.operation("add", TYPE, PREFIX + deployment);
        try {
            add.get("value")
                    .set(self + " "
                            + HexFormat.of()
                                    .formatHex(
                                            MessageDigest.getInstance("SHA-1").digest(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-1", e);
        }
        return add;
    }

    ModelNode removing(String deployment) {
        return Management.operation("remove", TYPE, PREFIX + deployment);
    }

    /** The deployments of runs that have ended, with the libraries that they depend on last. */
    List<String> leftovers() {
        return management.children(TYPE).stream()
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .filter(deployment ->
                        ownerOf(deployment).filter(owner -> owner.isGone(self)).isPresent())
                .sorted(Comparator.comparing(deployment -> Owner.of(deployment).isPresent()))
                .toList();
    }

    /** Also drops a note that no longer holds. */
    Optional<Owner> ownerOf(String deployment) {
        Optional<String> mark = management
                .resource(TYPE, PREFIX + deployment)
                .map(property -> property.get("value").asString());
        if (mark.isPresent() && hashOf(deployment).filter(mark.get()::endsWith).isEmpty()) {
            management.find(removing(deployment));
            return Optional.empty();
        }
        return mark.flatMap(Owner::of);
    }

    boolean mayReplace(Owner owner) {
        return owner.yieldsTo(self);
    }

    private Optional<String> hashOf(String deployment) {
        return management
                .resource("deployment", deployment)
                .map(resource -> resource.get("content").get(0).get("hash"))
                .filter(ModelNode::isDefined)
                .map(hash -> HexFormat.of().formatHex(hash.asBytes()));
    }
}
