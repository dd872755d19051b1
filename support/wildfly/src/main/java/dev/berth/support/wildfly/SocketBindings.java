package dev.berth.support.wildfly;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.w3c.dom.Element;

/** Gives the socket bindings of a configuration the ports that the user chose, and the others a free offset. */
final class SocketBindings {
    private static final String OFFSET = "port-offset";

    private record Choice(int value, String by) {}

    private final XmlFile config;
    private final Settings settings;
    private final Expressions expressions;
    private final Element group;
    private final Map<String, Integer> assigned = new HashMap<>();

    SocketBindings(XmlFile config, Settings settings, Expressions expressions) {
        this.config = config;
        this.settings = settings;
        this.expressions = expressions;
        this.group = config.all("socket-binding-group").stream()
                .findFirst()
                .orElseThrow(
                        () -> new ContainerException(WildFlySettings.SERVER_CONFIG + " has no <socket-binding-group>"));
    }

    /** Returns the offset. */
    int assign(PortAllocator ports) {
        Optional<Choice> chosenOffset = chosenOffset();
        Map<String, Integer> moving = new HashMap<>();
        for (Element binding : XmlFile.within(group, "socket-binding")) {
            String name = binding.getAttribute("name");
            int base = expressions.number(binding.getAttribute("port")).orElse(0);
            Optional<Choice> chosen = chosenPort(binding, base, chosenOffset);
            if (chosen.isPresent()) {
                assigned.put(
                        name, ports.require(chosen.get().value(), chosen.get().by()));
                binding.setAttribute("port", String.valueOf(chosen.get().value()));
                binding.setAttribute("fixed-port", "true");
            } else if (base != 0) {
                moving.put(name, base);
            }
        }
        chosenOffset.ifPresent(offset -> moving.values().stream()
                .distinct()
                .sorted()
                .forEach(base -> ports.require(base + offset.value(), offset.by())));
        int offset = chosenOffset.map(Choice::value).orElseGet(() -> ports.offsetFor(moving.values()));
        moving.forEach((name, base) -> assigned.put(name, base + offset));
        group.setAttribute(OFFSET, String.valueOf(offset));
        return offset;
    }

    OptionalInt managementPort() {
        return managementBinding().map(assigned::get).stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    private Optional<Choice> chosenOffset() {
        String text = group.getAttribute(OFFSET);
        int inFile = expressions.number(text).orElse(0);
        return settings.find(WildFlySettings.PORT_OFFSET)
                .map(offset -> new Choice(offset, WildFlySettings.PORT_OFFSET.name()))
                .or(() -> expressions.decidedBy(text).map(property -> new Choice(inFile, "-D" + property)))
                .or(() -> inFile == 0
                        ? Optional.empty()
                        : Optional.of(new Choice(inFile, "the configuration's " + OFFSET)));
    }

    private Optional<Choice> chosenPort(Element binding, int base, Optional<Choice> offset) {
        Optional<String> name = Optional.of(binding.getAttribute("name"));
        boolean isFixed = binding.getAttribute("fixed-port").equals("true");
        return bySetting(WildFlySettings.MANAGEMENT_PORT, name.equals(managementBinding()))
                .or(() -> bySetting(WildFlySettings.HTTP_PORT, name.equals(webBinding())))
                .or(() -> expressions
                        .decidedBy(binding.getAttribute("port"))
                        .map(property -> new Choice(
                                base + (isFixed ? 0 : offset.map(Choice::value).orElse(0)), "-D" + property))
                        .or(() -> isFixed
                                ? Optional.of(new Choice(base, "the socket binding " + name.get()))
                                : Optional.empty())
                        .filter(choice -> base != 0));
    }

    private Optional<Choice> bySetting(Setting<Integer> setting, boolean applies) {
        return settings.find(setting)
                .filter(port -> applies && port != 0)
                .map(port -> new Choice(port, setting.name()));
    }

    private Optional<String> managementBinding() {
        return config.all("http-interface").stream()
                .flatMap(http -> XmlFile.within(http, "socket-binding").stream())
                .map(binding -> binding.getAttribute("http"))
                .findFirst();
    }

    private Optional<String> webBinding() {
        return settings.find(WildFlySettings.SOCKET_BINDING)
                .or(() -> config.all(settings.get(WildFlySettings.SCHEME) + "-listener").stream()
                        .map(listener -> listener.getAttribute("socket-binding"))
                        .findFirst());
    }
}
