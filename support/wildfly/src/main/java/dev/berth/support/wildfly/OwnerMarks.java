package dev.berth.support.wildfly;

import dev.berth.support.lifecycle.DeploymentOwner;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.dmr.ModelNode;
import org.jspecify.annotations.Nullable;

/**
 * Notes on a shared server who made a deployment, in a resource that is added and removed with it. The note has the
 * content's hash, so it does not hold for something that a person has since deployed under that name.
 */
final class OwnerMarks {
    private static final String PREFIX = "berth.owner.";

    /** The kind of resource, and its attribute, that holds a note. */
    private enum Carrier {
        PROPERTY("system-property", "value"),
        /** Never enabled. Under role-based access it is all that a Deployer may write. */
        DEPLOYMENT("deployment", "runtime-name");

        private final String type;
        private final String attribute;

        Carrier(String type, String attribute) {
            this.type = type;
            this.attribute = attribute;
        }
    }

    private record Mark(String text, ModelNode removal) {}

    private final Management management;
    private final DeploymentOwner self;
    private volatile @Nullable Carrier writable;

    OwnerMarks(Management management, DeploymentOwner self) {
        this.management = management;
        this.self = self;
    }

    ModelNode adding(String deployment, byte[] content) {
        Carrier carrier = writableCarrier();
        ModelNode add = Management.operation("add", carrier.type, PREFIX + deployment);
        add.get(carrier.attribute).set(self + " " + hashOf(content));
        if (carrier == Carrier.DEPLOYMENT) {
            add.get("content").get(0).get("bytes").set(new byte[1]);
            add.get("enabled").set(false);
        }
        return add;
    }

    private Carrier writableCarrier() {
        Carrier known = writable;
        if (known == null) {
            ModelNode ask = Management.operation("read-operation-description", Carrier.PROPERTY.type, PREFIX);
            ask.get("name").set("add");
            ask.get("access-control").set(true);
            known = management
                            .find(ask)
                            .filter(description ->
                                    description.get("access-control", "execute").asBoolean(false))
                            .isPresent()
                    ? Carrier.PROPERTY
                    : Carrier.DEPLOYMENT;
            writable = known;
        }
        return known;
    }

    Optional<ModelNode> removing(String deployment) {
        return markOf(deployment).map(Mark::removal);
    }

    /** The deployments of runs that have ended, with the libraries that they depend on last. */
    List<String> leftovers() {
        return Stream.of(Carrier.values())
                .flatMap(carrier -> management.children(carrier.type).stream())
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .distinct()
                .filter(deployment ->
                        ownerOf(deployment).filter(owner -> owner.isGone(self)).isPresent())
                .sorted(Comparator.comparing(
                        deployment -> DeploymentOwner.of(deployment).isPresent()))
                .toList();
    }

    /** Also drops a note that no longer holds. */
    Optional<DeploymentOwner> ownerOf(String deployment) {
        Optional<Mark> mark = markOf(deployment);
        if (mark.isPresent()
                && hashOf(deployment).filter(mark.get().text()::endsWith).isEmpty()) {
            management.find(mark.get().removal());
            return Optional.empty();
        }
        return mark.map(Mark::text).flatMap(DeploymentOwner::of);
    }

    boolean mayReplace(DeploymentOwner owner) {
        return owner.yieldsTo(self);
    }

    /** The deployment comes first: a stale property that this user cannot remove must not hide it. */
    private Optional<Mark> markOf(String deployment) {
        String name = PREFIX + deployment;
        return Stream.of(Carrier.DEPLOYMENT, Carrier.PROPERTY)
                .flatMap(carrier -> management.resource(carrier.type, name).stream()
                        .map(resource -> new Mark(
                                resource.get(carrier.attribute).asString(),
                                Management.operation("remove", carrier.type, name))))
                .findFirst();
    }

    private Optional<String> hashOf(String deployment) {
        return management
                .resource("deployment", deployment)
                .map(resource -> resource.get("content").get(0).get("hash"))
                .filter(ModelNode::isDefined)
                .map(hash -> HexFormat.of().formatHex(hash.asBytes()));
    }

    private static String hashOf(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-1", e);
        }
    }
}
