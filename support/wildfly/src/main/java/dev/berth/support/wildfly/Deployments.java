package dev.berth.support.wildfly;

import dev.berth.support.lifecycle.DeploymentOwner;
import java.io.ByteArrayInputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jboss.as.controller.client.Operation;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** Adds archives to a server and removes them. */
final class Deployments {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final Management management;
    private final Consumer<String> onAdd;
    /** Only a server that others use too needs them. */
    private final Optional<OwnerMarks> marks;

    Deployments(Management management, Optional<DeploymentOwner> owner, Consumer<String> onAdd) {
        this.management = management;
        this.onAdd = onAdd;
        this.marks = owner.map(self -> new OwnerMarks(management, self));
    }

    void add(String name, byte[] content) {
        management.betweenReloads(() -> addNow(name, content));
    }

    private void addNow(String name, byte[] content) {
        requireFree(name);
        onAdd.accept(name);
        ModelNode add = Management.operation("add", "deployment", name);
        add.get("content").get(0).get("input-stream-index").set(0);
        add.get("enabled").set(true);
        ModelNode operation = together(add, marks.map(it -> it.adding(name, content)));
        ModelNode response =
                management.response(Operation.Factory.create(operation, List.of(new ByteArrayInputStream(content))));
        if (!Operations.isSuccessfulOutcome(response)) {
            throw DeployFailures.of(name, Management.failureOf(response).strip());
        }
    }

    /** A test may have removed it already, through the management client. */
    void remove(String name) {
        management.betweenReloads(() -> removeNow(name));
    }

    private void removeNow(String name) {
        if (exists(name)) {
            management.result(together(
                    Management.operation("remove", "deployment", name), marks.flatMap(it -> it.removing(name))));
        }
    }

    void removeLeftovers() {
        for (String name : marks.map(OwnerMarks::leftovers).orElse(List.of())) {
            LOG.log(Level.INFO, () -> "Berth: removing " + name + ", which an earlier run left on the server");
            // Another run may be doing the same.
            management.find(together(
                    Management.operation("remove", "deployment", name), marks.flatMap(it -> it.removing(name))));
        }
    }

    private void requireFree(String name) {
        Optional<DeploymentOwner> owner = marks.flatMap(it -> it.ownerOf(name));
        if (owner.isPresent() && marks.orElseThrow().mayReplace(owner.get())) {
            LOG.log(Level.WARNING, () -> "Berth: replacing " + name + ", which another run put on the server");
            removeNow(name);
        } else if (exists(name)) {
            throw DeploymentOwner.refusal(owner);
        }
    }

    private boolean exists(String name) {
        return management.children("deployment").contains(name);
    }

    private static ModelNode together(ModelNode first, Optional<ModelNode> second) {
        if (second.isEmpty()) {
            return first;
        }
        ModelNode composite = Operations.createCompositeOperation();
        composite.get("steps").add(first).add(second.get());
        return composite;
    }
}
