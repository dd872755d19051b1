package dev.berth.support.glassfish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.NameInUseException;
import dev.berth.spi.NoVerdictException;
import dev.berth.support.lifecycle.DeploymentOwner;
import dev.berth.support.lifecycle.ReportedTypes;
import dev.berth.support.lifecycle.XmlFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;

/** Adds the resources of a {@code glassfish-resources.xml} to a domain, all or none, and removes them again. */
final class DomainResources {
    private static final String DOCTYPE =
            "<!DOCTYPE resources PUBLIC \"-//GlassFish.org//DTD GlassFish Application Server 3.1 Resource Definitions//EN\""
                    + " \"glassfish-resources_1_5.dtd\">\n";
    /** Each kind with the command that deletes it, those that refer to others first. */
    private static final List<Kind> KINDS = List.of(
            new Kind("jdbc-resource", "delete-jdbc-resource"),
            new Kind("connector-resource", "delete-connector-resource"),
            new Kind("admin-object-resource", "delete-admin-object"),
            new Kind("custom-resource", "delete-custom-resource"),
            new Kind("external-jndi-resource", "delete-jndi-resource"),
            new Kind("jdbc-connection-pool", "delete-jdbc-connection-pool"),
            new Kind("connector-connection-pool", "delete-connector-connection-pool"));

    private record Kind(String element, String delete) {
        boolean isPool() {
            return element.endsWith("-pool");
        }
    }

    private record Resource(Kind kind, String name) {
        String key() {
            return kind.element() + "." + name + ".";
        }
    }

    private final Admin admin;
    private final Delivery delivery;
    private final String target;
    private final Optional<DeploymentOwner> owner;

    DomainResources(Admin admin, Delivery delivery, String target, Optional<DeploymentOwner> owner) {
        this.admin = admin;
        this.delivery = delivery;
        this.target = target;
        this.owner = owner;
    }

    /** Returns what removes them. */
    Runnable add(XmlFile xml) {
        List<Resource> resources = declaredIn(xml);
        List<Resource> taken = present(resources);
        if (!taken.isEmpty()) {
            throw new NameInUseException(
                    "the server already has the resource " + taken.get(0).name() + ", which Berth will not replace");
        }
        ActionReport report = delivery.run(
                "add-resources", "resources.xml", (DOCTYPE + xml.text()).getBytes(UTF_8), Map.of("target", target));
        // The command goes on after a resource that fails, and may still call that a success.
        List<Resource> added = present(resources);
        if (!Verdicts.succeededEverywhere("the resources", report) || added.size() < resources.size()) {
            added.forEach(this::delete);
            throw ReportedTypes.rejection(report.message() + " " + String.join("\n", report.lines()));
        }
        return () -> present(resources).forEach(this::delete);
    }

    void removeLeftovers(DeploymentOwner self) {
        Map<String, String> all = admin.get("resources", "*");
        for (Kind kind : KINDS) {
            all.forEach((key, value) -> {
                if (key.startsWith(kind.element() + ".")
                        && key.endsWith(".description")
                        && DeploymentOwner.of(value)
                                .filter(other -> other.isGone(self))
                                .isPresent()) {
                    delete(new Resource(kind, key.substring(kind.element().length() + 1, key.lastIndexOf('.'))));
                }
            });
        }
    }

    private List<Resource> declaredIn(XmlFile xml) {
        for (Element element : xml.all("*")) {
            if (xml.root().equals(element.getParentNode())
                    && KINDS.stream().noneMatch(kind -> kind.element().equals(element.getLocalName()))) {
                throw new NoVerdictException(
                        "Berth could not remove a <" + element.getLocalName() + "> again. It deploys "
                                + KINDS.stream().map(Kind::element).toList());
            }
        }
        return KINDS.stream()
                .flatMap(kind -> xml.all(kind.element()).stream().map(element -> mark(kind, element)))
                .toList();
    }

    private Resource mark(Kind kind, Element element) {
        owner.ifPresent(self -> {
            XmlFile.within(element, "description").stream()
                    .filter(it -> element.equals(it.getParentNode()))
                    .forEach(XmlFile::remove);
            Element description = XmlFile.add(element, "description");
            description.setTextContent(self.toString());
            element.insertBefore(description, element.getFirstChild());
        });
        return new Resource(kind, element.getAttribute(kind.isPool() ? "name" : "jndi-name"));
    }

    private List<Resource> present(List<Resource> resources) {
        Set<String> keys = admin.get("resources", "*").keySet();
        return resources.stream()
                .filter(resource ->
                        keys.contains(resource.key() + (resource.kind().isPool() ? "name" : "jndi-name")))
                .toList();
    }

    private void delete(Resource resource) {
        admin.require(
                resource.kind().delete(),
                resource.kind().isPool()
                        ? Map.of(Admin.OPERAND, resource.name())
                        : Map.of(Admin.OPERAND, resource.name(), "target", target));
    }
}
