package dev.berth.junit.internal.transport;

import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.ReferenceFragment;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.junit.spi.TestProtocol;
import dev.berth.spi.Capability;
import dev.berth.spi.Deployed;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** Chooses a deployment's protocol: the one that it names, else the descriptor's default, else by what the container can do. */
public final class Protocols {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

    private Protocols() {}

    public static Protocol choose(
            Optional<RunPlan.Named> own, RunPlan run, ContainerPlan container, ClassLoader loader) {
        Set<Capability> capabilities = container.adapter().capabilities();
        Optional<Protocol> local =
                capabilities.contains(Capability.LOCAL_ACCESS) ? Optional.of(new LocalProtocol()) : Optional.empty();
        Optional<Protocol> servlet =
                capabilities.contains(Capability.SERVLET) ? Optional.of(new ServletProtocol()) : Optional.empty();
        Optional<Protocol> chosen = own.or(run::defaultProtocol).flatMap(named -> {
            String name = named.name().toLowerCase(Locale.ROOT);
            if (name.startsWith("jmx")) {
                warnOnce(named.place() + ": Berth has no protocol '" + named.name()
                        + "', and uses the servlet protocol");
                return servlet;
            }
            Optional<Protocol> found = name.equals("local")
                    ? local
                    : name.startsWith("servlet") ? servlet : Optional.of(custom(named, container, loader));
            // A default is written once for all containers, so only a deployment's own choice must fit.
            if (found.isEmpty() && own.isPresent()) {
                throw new ExtensionConfigurationException(named.place() + ": "
                        + container.adapter().id() + " does not have the protocol '" + named.name() + "'");
            }
            return found;
        });
        return chosen.or(() -> local)
                .or(() -> servlet)
                .orElseThrow(() ->
                        new ExtensionConfigurationException(container.adapter().id()
                                + " has no way to run tests inside a deployment. Use @Deployment(testable = false)"));
    }

    private static void warnOnce(String warning) {
        if (WARNED.add(warning)) {
            LOG.log(Level.WARNING, warning);
        }
    }

    private static Protocol custom(RunPlan.Named named, ContainerPlan container, ClassLoader loader) {
        List<TestProtocol> all = ServiceLoader.load(TestProtocol.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        TestProtocol protocol = all.stream()
                .filter(each -> each.name().equals(named.name()))
                .findFirst()
                .orElseThrow(() -> new ExtensionConfigurationException(named.place() + ": no protocol is named '"
                        + named.name() + "'. "
                        + Suggestions.forName(
                                named.name(),
                                Stream.concat(
                                                Stream.of("Local", "Servlet 6.0"),
                                                all.stream().map(TestProtocol::name))
                                        .toList())));
        protocol.configure(container.protocols().getOrDefault(named.name(), Map.of()));
        return new Custom(protocol);
    }

    private record Custom(TestProtocol protocol) implements Protocol {
        @Override
        public Archive<?> prepare(Archive<?> archive) {
            return protocol.prepare(ArchiveFiles.copyOf(archive));
        }

        @Override
        public TestableArchive pack(ArchiveFiles archive, TestClasses tests) {
            return TestableArchive.of(archive, tests, module -> {
                if (module.is("war")) {
                    ReferenceFragment.addTo(module, archive, tests);
                }
            });
        }

        @Override
        public Channel connect(TestableArchive archive, Deployed deployed, Class<?> testClass) {
            return (command, patience) -> protocol.exchange(deployed, command, patience);
        }
    }
}
