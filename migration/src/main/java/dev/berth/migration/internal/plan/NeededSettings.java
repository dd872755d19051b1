package dev.berth.migration.internal.plan;

import dev.berth.migration.internal.build.Modules;
import dev.berth.migration.internal.build.Server;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The settings with which one of Berth's adapters does what Arquillian's did in a module. */
final class NeededSettings {
    private static final Pattern LOCAL_ADDRESS =
            Pattern.compile("http://(?:localhost|127\\.0\\.0\\.1):(\\d+)/?([\\w.-]*)");

    private final Modules modules;
    private final boolean hasMovedClasses;
    private final Set<String> fixedPorts = new TreeSet<>();

    /** Takes the texts of the module's test sources and resources. */
    NeededSettings(Modules modules, List<String> texts, boolean hasMovedClasses) {
        this.modules = modules;
        this.hasMovedClasses = hasMovedClasses;
        texts.stream()
                .flatMap(text -> LOCAL_ADDRESS.matcher(text).results())
                .map(address -> List.of(address.group(1), address.group(2)))
                .distinct()
                .filter(address -> address.get(0).equals("8080")
                        || texts.stream().anyMatch(text -> text.contains('"' + address.get(1) + ".war")))
                .forEach(address -> fixedPorts.add(address.get(0)));
    }

    Map<String, String> of(Modules.AdapterUse use) {
        Map<String, String> settings = new TreeMap<>();
        if (use.server() == Server.WELD && hasMovedClasses) {
            settings.put("flat", "true");
        }
        if (!use.isToBeReplaced()) {
            return settings;
        }
        if (use.server() == Server.PAYARA) {
            settings.put("distribution", "payara");
            // A copy of the version would fall behind the build's, so it is made only where Berth's default cannot
            // serve.
            BuildPlan.payaraOf(use)
                    .flatMap(server -> modules.versionOf(server, use.file()))
                    .filter(version -> !version.startsWith("6."))
                    .ifPresent(version -> settings.put("version", version));
        }
        boolean isEmbedded =
                Set.of(Server.TOMCAT, Server.JETTY, Server.GLASSFISH_EMBEDDED).contains(use.server());
        if (isEmbedded) {
            settings.put("isolation", "false");
        }
        if (use.server() != Server.WELD && !use.server().adapter().endsWith("remote")) {
            fixedPortOf(use)
                    .ifPresent(port -> settings.put(
                            isEmbedded || use.server() == Server.TOMCAT_MANAGED ? "bindHttpPort" : "httpPort", port));
        }
        return settings;
    }

    /** Berth chooses a free port, which tests with a written address would miss. A profile may tell which is its own. */
    private Optional<String> fixedPortOf(Modules.AdapterUse use) {
        String build = use.file().textOf(use.dependency().profile());
        return fixedPorts.stream()
                .filter(port -> !port.equals("8080") && (fixedPorts.size() == 1 || build.contains(port)))
                .findFirst()
                .or(() -> Optional.of("8080").filter(fixedPorts::contains));
    }
}
