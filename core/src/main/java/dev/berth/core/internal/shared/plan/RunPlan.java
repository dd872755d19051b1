package dev.berth.core.internal.shared.plan;

import dev.berth.spi.Adapter;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The selected part of the descriptor, fully checked: from here on nothing is wrong with the configuration.
 *
 * @param defaultProtocol the type of {@code <defaultProtocol>}, with the place where it is written
 * @param extensions the properties of an {@code <extension>}, which are judged only when somebody asks for them
 */
public record RunPlan(
        List<ContainerPlan> containers,
        String defaultContainer,
        Settings engine,
        Optional<Named> defaultProtocol,
        Function<String, Map<String, String>> extensions,
        List<String> warnings) {
    /** When a container runs. */
    public enum StartMode {
        SUITE,
        CLASS,
        MANUAL,
        CUSTOM
    }

    /** A name in the descriptor, and its place for messages. */
    public record Named(String name, String place) {}

    /**
     * One selected container.
     *
     * @param protocol the properties of the servlet protocol
     * @param protocols the properties of any other protocol, by its type
     */
    public record ContainerPlan(
            String qualifier,
            StartMode mode,
            Adapter adapter,
            Settings settings,
            List<Path> dependencies,
            Settings protocol,
            Map<String, Map<String, String>> protocols) {
        public ContainerPlan withSettings(Settings changed) {
            return new ContainerPlan(qualifier, mode, adapter, changed, dependencies, protocol, protocols);
        }

        public Container create() {
            return adapter.create(ContainerRequest.of(qualifier, settings).withDependencies(dependencies));
        }
    }

    public ContainerPlan container(String qualifier) {
        return containers.stream()
                .filter(each -> each.qualifier().equals(qualifier))
                .findFirst()
                .orElseThrow();
    }
}
