package dev.berth.adapter.tomcat.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.w3c.dom.Element;

/** A copy of {@code server.xml} that gets ports of its own, and sends no multicast. */
final class ServerXml {
    private static final String TRIBES = "org.apache.catalina.tribes.";

    private final XmlFile xml;
    private final Element connector;
    private final Element engine;
    private final Element host;

    ServerXml(Path file) {
        this.xml = XmlFile.read(file.toUri());
        this.connector = xml.all("Connector").stream()
                .filter(each ->
                        !each.getAttribute("protocol").toLowerCase(Locale.ROOT).contains("ajp")
                                && !Boolean.parseBoolean(each.getAttribute("SSLEnabled")))
                .findFirst()
                .orElseGet(() -> XmlFile.add(XmlFile.ensure(xml.root(), "Service"), "Connector"));
        this.engine = XmlFile.ensure((Element) connector.getParentNode(), "Engine");
        this.host = XmlFile.within(engine, "Host").stream()
                .filter(each -> each.getAttribute("name").equalsIgnoreCase(engine.getAttribute("defaultHost")))
                .findFirst()
                .orElseThrow(() ->
                        new ContainerException(file + " has no <Host> that is named as its engine's defaultHost"));
        // As it is usually written, a cluster finds its members by multicast.
        xml.all("Cluster").forEach(XmlFile::remove);
        xml.root().setAttribute("port", "-1");
    }

    void listen(String address, int httpPort, PortAllocator ports) {
        Map<String, String> moved = new HashMap<>();
        List<Element> all = xml.all("Connector");
        for (Element each : all) {
            String port =
                    String.valueOf(each.equals(connector) ? httpPort : ports.free("connector " + all.indexOf(each)));
            moved.put(each.getAttribute("port"), port);
            each.setAttribute("port", port);
            each.setAttribute("address", address);
        }
        for (Element each : all) {
            if (each.hasAttribute("redirectPort") && moved.containsKey(each.getAttribute("redirectPort"))) {
                each.setAttribute("redirectPort", moved.get(each.getAttribute("redirectPort")));
            }
        }
    }

    /** Returns where the host had its applications. */
    String moveApplicationsTo(String folder) {
        String original = host.hasAttribute("appBase") ? host.getAttribute("appBase") : "webapps";
        host.setAttribute("appBase", folder);
        host.removeAttribute("workDir");
        host.setAttribute("autoDeploy", "false");
        return original.replaceFirst("^\\$\\{catalina\\.base}[/\\\\]", "");
    }

    void addControl(String contextPath, Path folder, String users) {
        Element context = XmlFile.add(
                host,
                "Context",
                "path",
                contextPath,
                "docBase",
                folder.toString(),
                "privileged",
                "true",
                "containerSciFilter",
                ".*");
        XmlFile.add(context, "Realm", "className", "org.apache.catalina.realm.MemoryRealm", "pathname", users);
        XmlFile.add(context, "JarScanner", "scanClassPath", "false");
    }

    /** A member is told of those before it, and introduces itself to them. */
    void join(Cluster cluster, String name) {
        int port = cluster.portOf(name);
        engine.setAttribute("jvmRoute", name.replaceAll("\\W", "-"));
        // With these options, a request ends only when the others have its session.
        Element tomcats = XmlFile.add(
                engine,
                "Cluster",
                "className",
                "org.apache.catalina.ha.tcp.SimpleTcpCluster",
                "clusterName",
                cluster.uniqueName(),
                "channelSendOptions",
                "use_ack,sync");
        Element channel = XmlFile.add(tomcats, "Channel", "className", TRIBES + "group.GroupChannel");
        XmlFile.add(
                channel,
                "Receiver",
                "className",
                TRIBES + "transport.nio.NioReceiver",
                "address",
                PortAllocator.LOOPBACK,
                "port",
                String.valueOf(port),
                "autoBind",
                "0");
        Element membership = XmlFile.add(
                channel,
                "Membership",
                "className",
                TRIBES + "membership.StaticMembershipService",
                "useThread",
                "true",
                "pingInterval",
                "500");
        for (String member : cluster.members()) {
            int theirs = cluster.portOf(member);
            XmlFile.add(
                    membership,
                    member.equals(name) ? "LocalMember" : "Member",
                    "className",
                    TRIBES + "membership.StaticMember",
                    "host",
                    PortAllocator.LOOPBACK,
                    "port",
                    String.valueOf(theirs),
                    "uniqueId",
                    "{" + (byte) (theirs >> Byte.SIZE) + "," + (byte) theirs + ",0".repeat(14) + "}");
        }
    }

    void write(Path file) {
        xml.write(file);
    }
}
