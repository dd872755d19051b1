package dev.berth.support.wildfly;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Takes from a configuration all that would send multicast, which the HA ones do as shipped. */
final class Multicast {
    private static final String TCP_BINDING = "berth-jgroups";

    private Multicast() {}

    /**
     * Puts JGroups on TCP with a fixed list of members.
     *
     * @param own this server's port
     * @param members the ports of all servers that it may meet, its own among them
     */
    static void replaceInJGroups(XmlFile config, int own, List<Integer> members) {
        Element group = config.all("socket-binding-group").get(0);
        Element binding = XmlFile.add(
                group, "socket-binding", "name", TCP_BINDING, "port", String.valueOf(own), "fixed-port", "true");
        group.insertBefore(binding, group.getFirstChild());
        for (int port : members) {
            XmlFile.add(
                    XmlFile.add(group, "outbound-socket-binding", "name", TCP_BINDING + "-" + port),
                    "remote-destination",
                    "host",
                    PortAllocator.LOOPBACK,
                    "port",
                    String.valueOf(port));
        }
        String names = members.stream().map(port -> TCP_BINDING + "-" + port).collect(joining(" "));
        List<Element> stacks = jGroups(config)
                .flatMap(subsystem -> XmlFile.within(subsystem, "stack").stream())
                .toList();
        Element tcp = stacks.stream()
                .filter(stack -> !isUdp(stack))
                .findFirst()
                .orElseThrow(() -> new ContainerException(WildFlySettings.SERVER_CONFIG
                        + " has JGroups on UDP alone, and Berth's servers send no multicast. Add a TCP stack"));
        stacks.stream().filter(Multicast::isUdp).forEach(XmlFile::remove);
        Set<String> kept = stacks.stream()
                .filter(stack -> !isUdp(stack))
                .map(stack -> stack.getAttribute("name"))
                .collect(toSet());
        jGroups(config)
                .flatMap(subsystem -> XmlFile.within(subsystem, "channel").stream())
                .filter(channel -> !kept.contains(channel.getAttribute("stack")))
                .forEach(channel -> channel.setAttribute("stack", tcp.getAttribute("name")));
        XmlFile.within(tcp, "transport").forEach(transport -> transport.setAttribute("socket-binding", TCP_BINDING));
        // All on loopback answer at once, and a member of another cluster is ignored even if it got hold of a port.
        XmlFile.within(tcp, "protocol").stream()
                .filter(protocol -> protocol.getAttribute("type").equals("pbcast.GMS") && !protocol.hasChildNodes())
                .forEach(gms ->
                        XmlFile.add(gms, "property", "name", "join_timeout").setTextContent("1000"));
        jGroups(config)
                .flatMap(subsystem -> XmlFile.within(subsystem, "channel").stream())
                .forEach(channel ->
                        channel.setAttribute("cluster", channel.getAttribute("name") + "-" + members.get(0)));
        config.all("socket-discovery-protocol").stream()
                .filter(earlier -> earlier.getAttribute("socket-bindings").startsWith(TCP_BINDING))
                .forEach(earlier -> earlier.setAttribute("socket-bindings", names));
        for (Element ping : config.all("socket-protocol")) {
            if (ping.getAttribute("type").equals("MPING")) {
                Element stack = (Element) ping.getParentNode();
                stack.replaceChild(
                        XmlFile.add(stack, "socket-discovery-protocol", "type", "TCPPING", "socket-bindings", names),
                        ping);
            }
        }
    }

    /** Undoes as much of {@link #replaceInJGroups} as that needs to run again. */
    static void removeOwnBindings(XmlFile config) {
        Stream.of("socket-binding", "outbound-socket-binding")
                .flatMap(kind -> config.all(kind).stream())
                .filter(binding -> binding.getAttribute("name").startsWith(TCP_BINDING))
                .forEach(XmlFile::remove);
    }

    static boolean hasJGroups(XmlFile config) {
        return jGroups(config).findAny().isPresent();
    }

    static void removeOutsideJGroups(XmlFile config) {
        subsystems(config, "modcluster").forEach(XmlFile::remove);
        config.all("mod-cluster").forEach(balancer -> balancer.removeAttribute("advertise-socket-binding"));
        // Whatever still refers to one of these fails the boot, by name.
        config.all("socket-binding").stream()
                .filter(binding -> binding.hasAttribute("multicast-address"))
                .forEach(XmlFile::remove);
    }

    private static boolean isUdp(Element stack) {
        return XmlFile.within(stack, "transport").stream()
                .anyMatch(transport -> transport.getAttribute("type").equals("UDP"));
    }

    private static Stream<Element> jGroups(XmlFile config) {
        return subsystems(config, "jgroups");
    }

    private static Stream<Element> subsystems(XmlFile config, String name) {
        return config.all("subsystem").stream()
                .filter(subsystem -> String.valueOf(subsystem.getNamespaceURI()).contains(":" + name + ":"));
    }
}
