package dev.berth.core.internal.warm;

import static java.util.Objects.requireNonNull;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.core.internal.shared.util.SideBySide;
import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The program behind {@code berth:start} and {@code berth:deploy}. */
public final class StartCommand {
    private StartCommand() {}

    /**
     * Starts the selected containers of mode {@code suite} in a host, on the project's class path and in its folder.
     *
     * @param arguments the file that gets the addresses; then perhaps an archive, and the container that it is for
     */
    public static void main(String[] arguments) throws IOException {
        HostMessage.readFrom(System.in).pairsFrom(0).forEach(System::setProperty);
        try {
            Properties addresses = start(Stream.of(arguments).skip(1).toList());
            try (OutputStream out = Files.newOutputStream(Path.of(arguments[0]))) {
                addresses.store(out, null);
            }
        } catch (ConfigurationException | ContainerException | DeploymentException | IllegalArgumentException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }

    /** Writes the system properties for {@link #main}. */
    public static void send(Map<String, String> properties, OutputStream in) throws IOException {
        HostMessage.of(HostMessage.flatten(properties)).writeTo(in);
    }

    private static Properties start(List<String> deployment) throws IOException {
        DescriptorEnvironment environment = DescriptorEnvironment.ofThisJvm();
        RunPlan plan = Planner.plan(environment);
        plan.warnings().forEach(System.out::println);
        List<ContainerPlan> containers = plan.containers().stream()
                .filter(container -> container.mode() == RunPlan.StartMode.SUITE)
                .toList();
        List<String> names = containers.stream().map(ContainerPlan::qualifier).toList();
        if (names.isEmpty() || (deployment.size() > 1 && !names.contains(deployment.get(1)))) {
            throw new ConfigurationException("No selected container of mode suite fits. "
                    + Suggestions.forName(deployment.size() > 1 ? deployment.get(1) : "", names));
        }
        Optional<DeploymentRequest> archive =
                deployment.stream().findFirst().map(Path::of).map(DeploymentRequest::of);
        WarmSource source = new WarmSource(plan, environment, adapter -> true);
        Properties addresses = new Properties();
        boolean wasStarted = Files.exists(source.lease().directory().pin());
        try {
            Map<String, WarmContainer> started = startAll(containers, source, addresses);
            Files.writeString(source.lease().directory().pin(), "");
            for (String name :
                    archive.isEmpty() ? List.<String>of() : deployment.size() > 1 ? deployment.subList(1, 2) : names) {
                requireNonNull(started.get(name)).keep(archive.orElseThrow()).webModules().stream()
                        .findFirst()
                        .ifPresent(module ->
                                addresses.setProperty(name, module.baseUri().toString()));
            }
            source.lease().host().call(HostRequest.ToHost.STATUS).forEach(System.out::println);
        } catch (RuntimeException e) {
            // The failure ends the build before its berth:stop.
            if (!wasStarted) {
                source.lease().host().call(HostRequest.ToHost.EXIT);
            }
            throw e;
        } finally {
            source.release();
        }
        Stream.concat(Stream.of(plan.defaultContainer()), names.stream())
                .map(addresses::getProperty)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(address -> addresses.setProperty(
                        "", deployment.size() > 1 ? addresses.getProperty(deployment.get(1), address) : address));
        return addresses;
    }

    private static Map<String, WarmContainer> startAll(
            List<ContainerPlan> containers, WarmSource source, Properties addresses) {
        Map<String, WarmContainer> started = new ConcurrentHashMap<>();
        SideBySide.forEach(containers, plan -> {
            WarmContainer container = new WarmContainer(source, plan, Map.of());
            container
                    .start()
                    .address()
                    .ifPresent(address -> addresses.setProperty(plan.qualifier(), address.toString()));
            started.put(plan.qualifier(), container);
        });
        return started;
    }
}
