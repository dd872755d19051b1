package dev.berth.support.wildfly;

import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.util.List;
import org.w3c.dom.Element;

/** Puts the network interfaces of a configuration on loopback, but for an address that the user gives the server. */
final class Interfaces {
    private Interfaces() {}

    static void holdToLoopback(XmlFile config, Expressions expressions) {
        config.all("interfaces").stream()
                .filter(section -> config.root().equals(section.getParentNode()))
                .flatMap(section -> XmlFile.within(section, "interface").stream())
                .forEach(each -> holdToLoopback(each, expressions));
    }

    private static void holdToLoopback(Element networkInterface, Expressions expressions) {
        List<Element> criteria = XmlFile.within(networkInterface, "*");
        if (criteria.size() == 1 && mayStay(criteria.get(0), expressions)) {
            return;
        }
        criteria.forEach(XmlFile::remove);
        XmlFile.add(networkInterface, "inet-address", "value", PortAllocator.LOOPBACK);
    }

    private static boolean mayStay(Element criterion, Expressions expressions) {
        String address = criterion.getAttribute("value");
        return criterion.getLocalName().matches("(inet|loopback)-address")
                && (expressions.isChosenByArgument(address)
                        || expressions.resolve(address).matches("127(\\.\\d+){3}|localhost|\\[?::1]?"));
    }
}
