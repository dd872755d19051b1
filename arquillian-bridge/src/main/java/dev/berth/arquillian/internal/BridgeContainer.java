package dev.berth.arquillian.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.core.internal.shared.util.Stopwatch;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.internal.shared.InPlaceAccess;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.deployment.DeploymentDescription;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.context.annotation.ContainerScoped;
import org.jboss.arquillian.container.spi.context.annotation.DeploymentScoped;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.descriptor.api.Descriptor;
import org.jspecify.annotations.Nullable;

/** One entry of the descriptor, as Arquillian sees it; whichever adapter the entry selects does the work. */
public final class BridgeContainer implements DeployableContainer<BridgeContainer.NoConfiguration> {
    private static final Logger LOG = System.getLogger("dev.berth");

    /** Settings are the adapter's to declare. */
    public static final class NoConfiguration implements ContainerConfiguration {
        @Override
        public void validate() {}
    }

    private record Target(ContainerPlan plan, SelectedContainer container, Map<String, String> written) {}

    @Inject
    private Instance<BridgeContainers> containers;

    @Inject
    @SuppressWarnings("rawtypes") // Older releases have no type parameter, and Arquillian reads this signature.
    private Instance<org.jboss.arquillian.container.spi.Container> entry;

    @Inject
    @ContainerScoped
    private InstanceProducer<BridgeContainer> self;

    @Inject
    private Instance<DeploymentDescription> deployment;

    @Inject
    @DeploymentScoped
    private InstanceProducer<InPlaceAccess> inPlace;

    /** What Arquillian takes to be deployed, by the name that it knows. */
    private final Map<String, DeploymentRequest> deployed = Collections.synchronizedMap(new LinkedHashMap<>());

    private @Nullable Target target;
    private Map<String, String> overrides = Map.of();

    @Override
    public Class<NoConfiguration> getConfigurationClass() {
        return NoConfiguration.class;
    }

    /** Is called again when a test starts the container with properties of its own. */
    @Override
    public void setup(NoConfiguration configuration) {
        Map<String, String> properties = entry.get().getContainerConfiguration().getContainerProperties();
        ContainerPlan plan = containers.get().planOf(entry.get().getName());
        target = new Target(plan, containers.get().container(plan), target == null ? properties : target.written());
        overrides = containers.get().overrides(plan, target.written(), properties);
        self.set(this);
    }

    @Override
    public ProtocolDescription getDefaultProtocol() {
        return new ProtocolDescription(can(Capability.SERVLET) ? "Servlet 5.0" : "Local");
    }

    @Override
    public void start() throws LifecycleException {
        try {
            stopIfLost();
            container().start(overrides);
            // An installed server finds its deployments again after a restart, and suites count on that.
            List.copyOf(deployed.values()).forEach(container()::deploy);
        } catch (RuntimeException e) {
            throw new LifecycleException(e.getMessage(), e);
        }
    }

    /** A suite's own kill processor ends the process behind Berth's back. */
    private void stopIfLost() {
        try {
            container().checkAlive();
        } catch (ContainerException lost) {
            container().stop();
        }
    }

    @Override
    public void stop() {
        if (!containers.get().isEnding()) {
            container().stop();
        }
    }

    void kill() {
        if (can(Capability.KILL)) {
            container().kill();
        } else {
            LOG.log(
                    Level.WARNING,
                    () -> "Berth: '" + container().qualifier() + "' has no process to kill, and is stopped instead");
        }
    }

    /** Arquillian never undeploys from a container that is down. */
    void endClass() {
        if (target != null && !container().isStarted()) {
            deployed.clear();
        }
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
        boolean borrowsLibraries = can(Capability.SERVLET)
                && requireNonNull(target).plan().adapter().mode() == Adapter.Mode.EMBEDDED;
        Deployed result = send(
                archive.getName(),
                containers
                        .get()
                        .stopwatch()
                        .time(
                                Stopwatch.Phase.ARCHIVES,
                                "the archive " + archive.getName(),
                                () -> Archives.request(
                                        archive,
                                        Optional.ofNullable(deployment.get())
                                                .<Archive<?>>map(DeploymentDescription::getArchive)
                                                .orElse(archive),
                                        borrowsLibraries,
                                        containers.get().sharesFramework())));
        result.localAccess()
                .filter(InPlaceAccess.class::isInstance)
                .map(InPlaceAccess.class::cast)
                .ifPresent(inPlace::set);
        return HttpContexts.of(result);
    }

    @Override
    @SuppressWarnings("deprecation") // Suites still use it.
    public void deploy(Descriptor descriptor) throws DeploymentException {
        send(
                nameOf(descriptor),
                DeploymentRequest.of(nameOf(descriptor), new Content.Resources(descriptor.exportAsString())));
    }

    private Deployed send(String name, DeploymentRequest request) throws DeploymentException {
        try {
            Deployed result = container().deploy(request);
            deployed.put(name, request);
            return result;
        } catch (RuntimeException e) {
            throw Rejections.of(
                    e, Optional.ofNullable(deployment.get()).map(DeploymentDescription::getExpectedException));
        }
    }

    @Override
    public void undeploy(Archive<?> archive) {
        remove(archive.getName());
    }

    @Override
    @SuppressWarnings("deprecation") // Suites still use it.
    public void undeploy(Descriptor descriptor) {
        remove(nameOf(descriptor));
    }

    private void remove(String name) {
        DeploymentRequest request = deployed.remove(name);
        if (request != null && container().isStarted()) {
            container().undeploy(request.name());
        }
    }

    private static String nameOf(Descriptor descriptor) {
        return requireNonNullElse(descriptor.getDescriptorName(), "resources").replaceFirst("(\\.xml)?$", ".xml");
    }

    private boolean can(Capability capability) {
        return requireNonNull(target).plan().adapter().capabilities().contains(capability);
    }

    /** Whether the entry selects one of Berth's adapters for WildFly. */
    public boolean isWildFly() {
        return target != null && target.plan().adapter().id().startsWith("wildfly-");
    }

    /** Returns a property as the current start has it. */
    public Optional<String> property(String name) {
        ContainerPlan plan = requireNonNull(target).plan();
        return plan.adapter().settings().stream()
                .filter(setting -> setting.isNamed(name) && !setting.isIgnored())
                .findFirst()
                .flatMap(setting -> (overrides.containsKey(name)
                                ? plan.settings().with(setting, overrides.get(name))
                                : plan.settings())
                        .find(setting))
                .map(Object::toString);
    }

    public SelectedContainer container() {
        return requireNonNull(target).container();
    }
}
