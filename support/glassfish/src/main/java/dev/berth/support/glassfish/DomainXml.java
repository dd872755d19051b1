package dev.berth.support.glassfish;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.w3c.dom.Element;

/** Makes a copy of {@code domain.xml} private: free ports on loopback, and nothing that reaches outside. */
@API(status = API.Status.INTERNAL)
public final class DomainXml {
    /** The packages that GlassFish needs opened, as {@code module/package}. */
    public static final List<String> JDK_PACKAGES = List.of(
            "java.base/java.io",
            "java.base/java.lang",
            "java.base/java.util",
            "java.base/jdk.internal.vm.annotation",
            "java.base/sun.nio.fs",
            "java.base/sun.net.www.protocol.jrt",
            "java.naming/javax.naming.spi",
            "java.naming/com.sun.jndi.ldap",
            "java.rmi/sun.rmi.transport",
            "jdk.management/com.sun.management.internal");

    private final XmlFile file;
    private final Element config;

    /** Reads a domain's configuration. */
    public DomainXml(URI location) {
        this.file = XmlFile.read(location);
        String name = named(file.all("server"), "server")
                .map(server -> server.getAttribute("config-ref"))
                .orElse("server-config");
        this.config = named(file.all("config"), name)
                .orElseThrow(() -> new ContainerException(location + " has no <config name=\"" + name + "\">"));
    }

    /** Gives every listener of the administration server a port on loopback; the first of each kind gets the given one. */
    public void listenOnLoopback(PortAllocator ports, int http, int https, OptionalInt admin) {
        Deque<Integer> plain = new ArrayDeque<>(List.of(http));
        Deque<Integer> secure = new ArrayDeque<>(List.of(https));
        for (Element listener : XmlFile.within(config, "network-listener")) {
            String name = listener.getAttribute("name");
            Deque<Integer> chosen = isSecure(listener) ? secure : plain;
            if (name.equals("admin-listener")) {
                bind(listener, "address", admin.orElseGet(() -> ports.free(name)));
            } else if (chosen.isEmpty()) {
                bind(listener, "address", ports.free(name));
            } else {
                bind(listener, "address", chosen.remove());
                listener.setAttribute("enabled", "true");
            }
        }
        XmlFile.within(config, "iiop-listener")
                .forEach(listener -> bind(listener, "address", ports.free(listener.getAttribute("id"))));
        XmlFile.within(config, "jmx-connector").forEach(connector -> connector.setAttribute("enabled", "false"));
        confineBroker(ports);
        // The instances of a cluster get their ports when they are made, and their addresses from these.
        Stream.of("network-listener", "iiop-listener", "jmx-connector")
                .flatMap(kind -> file.all(kind).stream())
                .forEach(listener -> listener.setAttribute("address", PortAllocator.LOOPBACK));
        // Five threads, the default, would deadlock tests that call their own application in parallel.
        named(XmlFile.within(config, "thread-pool"), "http-thread-pool")
                .filter(pool -> !pool.hasAttribute("max-thread-pool-size"))
                .ifPresent(pool -> pool.setAttribute("max-thread-pool-size", "50"));
    }

    private void confineBroker(PortAllocator ports) {
        Element service = XmlFile.ensure(config, "jms-service");
        if (service.getAttribute("type").equals("REMOTE")) {
            return;
        }
        if (XmlFile.within(service, "jms-host").isEmpty()) {
            service.setAttribute("default-jms-host", "default_JMS_host");
            service.setAttribute("type", "EMBEDDED");
            XmlFile.add(
                    service,
                    "jms-host",
                    "name",
                    "default_JMS_host",
                    "admin-user-name",
                    "admin",
                    "admin-password",
                    "admin",
                    "lazy-init",
                    "true");
            addDefaultConnectionFactory();
        }
        XmlFile.within(service, "jms-host").forEach(host -> bind(host, "host", ports.free(host.getAttribute("name"))));
        service.setAttribute(
                "start-args",
                (service.getAttribute("start-args") + " -Dimq.hostname=" + PortAllocator.LOOPBACK).strip());
    }

    /** The server makes this together with a missing JMS service, and so does not once the service is there. */
    private void addDefaultConnectionFactory() {
        String name = "jms/__defaultConnectionFactory";
        if (file.all("connector-resource").stream()
                .anyMatch(resource -> resource.getAttribute("jndi-name").equals(name))) {
            return;
        }
        Element resources = XmlFile.ensure(file.root(), "resources");
        XmlFile.add(
                resources,
                "connector-connection-pool",
                "name",
                name + "-Connection-Pool",
                "resource-adapter-name",
                "jmsra",
                "connection-definition-name",
                "jakarta.jms.ConnectionFactory",
                "steady-pool-size",
                "1",
                "max-pool-size",
                "250");
        XmlFile.add(
                resources,
                "connector-resource",
                "jndi-name",
                name,
                "pool-name",
                name + "-Connection-Pool",
                "object-type",
                "system-all-req");
        named(file.all("server"), "server").ifPresent(server -> XmlFile.add(server, "resource-ref", "ref", name));
    }

    /** Switches off GMS, which sends multicast, and in Payara the data grid's discovery and the call home. */
    public void stayAtHome(boolean isPayara) {
        file.all("cluster").forEach(cluster -> cluster.setAttribute("gms-enabled", "false"));
        for (Element each : isPayara ? file.all("config") : List.<Element>of()) {
            XmlFile.ensure(each, "hazelcast-config-specific-configuration").setAttribute("enabled", "false");
            XmlFile.ensure(each, "phone-home-runtime-configuration").setAttribute("enabled", "false");
        }
    }

    /** Runs the default database inside the server, where it is the Derby that {@code start-database} would start. */
    public void embedDerby() {
        derbyPool().ifPresent(pool -> {
            pool.setAttribute("datasource-classname", "org.apache.derby.jdbc.EmbeddedDataSource");
            XmlFile.within(pool, "property").stream()
                    .filter(property -> property.getAttribute("name").matches("(?i)portNumber|serverName|databaseName"))
                    .forEach(XmlFile::remove);
            XmlFile.add(
                    pool,
                    "property",
                    "name",
                    "databaseName",
                    "value",
                    "${com.sun.aas.instanceRoot}/lib/databases/default");
        });
    }

    /** Returns whether the default database is Derby's network server, which is then expected at the given port. */
    public boolean moveDerbyTo(int port) {
        derbyPool().ifPresent(pool -> {
            XmlFile.within(pool, "property").stream()
                    .filter(property -> property.getAttribute("name").matches("(?i)portNumber|serverName"))
                    .forEach(XmlFile::remove);
            XmlFile.add(pool, "property", "name", "serverName", "value", PortAllocator.LOOPBACK);
            XmlFile.add(pool, "property", "name", "PortNumber", "value", String.valueOf(port));
        });
        return derbyPool().isPresent();
    }

    private Optional<Element> derbyPool() {
        return named(file.all("jdbc-connection-pool"), "DerbyPool")
                .filter(pool ->
                        pool.getAttribute("datasource-classname").equals("org.apache.derby.jdbc.ClientDataSource"));
    }

    /** Returns the administration server's JVM options, as they are written. */
    public List<String> jvmOptions() {
        return XmlFile.within(config, "jvm-options").stream()
                .map(option -> option.getTextContent().strip())
                .toList();
    }

    /** Returns the system properties of the domain and of the administration server's configuration. */
    public Map<String, String> systemProperties() {
        Map<String, String> properties = new HashMap<>();
        Stream.concat(
                        file.all("system-property").stream()
                                .filter(property -> file.root().equals(property.getParentNode())),
                        XmlFile.within(config, "system-property").stream())
                .forEach(property -> properties.put(property.getAttribute("name"), property.getAttribute("value")));
        return properties;
    }

    /** Returns whether the administration server speaks TLS. */
    public boolean hasSecureAdmin() {
        return file.all("secure-admin").stream()
                .anyMatch(secure -> secure.getAttribute("enabled").equals("true"));
    }

    /** Writes the changed configuration. */
    public void write(Path target) {
        file.write(target);
    }

    private boolean isSecure(Element listener) {
        return named(XmlFile.within(config, "protocol"), listener.getAttribute("protocol"))
                .filter(protocol -> protocol.getAttribute("security-enabled").equals("true"))
                .isPresent();
    }

    private static void bind(Element listener, String addressAttribute, int port) {
        listener.setAttribute(addressAttribute, PortAllocator.LOOPBACK);
        listener.setAttribute("port", String.valueOf(port));
    }

    private static Optional<Element> named(List<Element> elements, String name) {
        return elements.stream()
                .filter(element -> element.getAttribute("name").equals(name))
                .findFirst();
    }
}
