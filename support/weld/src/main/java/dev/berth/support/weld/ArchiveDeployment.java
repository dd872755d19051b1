package dev.berth.support.weld;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.inject.spi.Extension;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.weld.bootstrap.api.Service;
import org.jboss.weld.bootstrap.api.ServiceRegistry;
import org.jboss.weld.bootstrap.api.helpers.SimpleServiceRegistry;
import org.jboss.weld.bootstrap.spi.BeanDeploymentArchive;
import org.jboss.weld.bootstrap.spi.BeansXml;
import org.jboss.weld.bootstrap.spi.CDI11Deployment;
import org.jboss.weld.bootstrap.spi.Metadata;
import org.jboss.weld.config.ConfigurationKey;
import org.jboss.weld.configuration.spi.ExternalConfiguration;
import org.jboss.weld.configuration.spi.helpers.ExternalConfigurationBuilder;
import org.jboss.weld.environment.deployment.WeldBeanDeploymentArchive;
import org.jboss.weld.resources.ClassLoaderResourceLoader;
import org.jboss.weld.resources.spi.ResourceLoader;
import org.jboss.weld.serialization.spi.ProxyServices;
import org.jspecify.annotations.Nullable;

/** An archive as Weld sees it: bean archives that see each other as their class loaders do. */
final class ArchiveDeployment implements CDI11Deployment {

    private final Map<ArchiveModule, List<WeldBeanDeploymentArchive>> archives = new LinkedHashMap<>();
    private final List<Metadata<Extension>> extensions;
    private final ServiceRegistry services = new SimpleServiceRegistry();
    /** Holds the beans that extensions add from classes outside the archive. */
    private final WeldBeanDeploymentArchive additions =
            new WeldBeanDeploymentArchive("added by extensions", List.of(), BeansXml.EMPTY_BEANS_XML);

    /** Has every class, if the archive is flat. */
    private final Optional<BeanDeploymentArchive> flat;

    ArchiveDeployment(
            List<ArchiveModule> modules,
            BeanDiscovery discovery,
            List<Metadata<Extension>> extensions,
            boolean isFlat) {
        this.extensions = extensions;
        for (ArchiveModule module : modules) {
            archives.put(
                    module,
                    isFlat
                            ? List.of(discovery.discoverFlat(module))
                            : module.roots().stream()
                                    .map(root -> discovery.discover(root, module.loader()))
                                    .toList());
        }
        flat = isFlat ? own().findFirst().map(BeanDeploymentArchive.class::cast) : Optional.empty();
        archives.forEach(this::connect);
        additions.setAccessibleBeanDeploymentArchives(own().collect(Collectors.toSet()));
        ResourceLoader resources =
                new ClassLoaderResourceLoader(Thread.currentThread().getContextClassLoader());
        additions.getServices().add(ResourceLoader.class, resources);
        services.add(ResourceLoader.class, resources);
        // Weld would load an archive's own services only for those that are missing here.
        List<Class<? extends Service>> own = modules.stream()
                .flatMap(module -> module.providers(Service.class))
                .toList();
        if (own.stream().noneMatch(ProxyServices.class::isAssignableFrom)) {
            services.add(ProxyServices.class, new SharedProxies());
        }
        if (own.stream().noneMatch(ExternalConfiguration.class::isAssignableFrom)) {
            // For a test's few classes, threads cost more than they save.
            services.add(
                    ExternalConfiguration.class,
                    new ExternalConfigurationBuilder()
                            .add(ConfigurationKey.CONCURRENT_DEPLOYMENT.get(), false)
                            .add(ConfigurationKey.PRELOADER_THREAD_POOL_SIZE.get(), 0)
                            .build());
        }
    }

    private void connect(ArchiveModule module, List<WeldBeanDeploymentArchive> ofModule) {
        for (WeldBeanDeploymentArchive archive : ofModule) {
            Set<WeldBeanDeploymentArchive> visible = new HashSet<>(ofModule);
            module.parent().map(archives::get).ifPresent(visible::addAll);
            if (flat.isEmpty()) {
                visible.add(additions);
            }
            visible.remove(archive);
            archive.setAccessibleBeanDeploymentArchives(visible);
        }
    }

    BeanDeploymentArchive archive(String id) {
        return flat.or(() -> own().filter(archive -> archive.getId().equals(id)).findFirst())
                .orElseThrow();
    }

    @Override
    public Collection<BeanDeploymentArchive> getBeanDeploymentArchives() {
        return flat.map(List::of)
                .orElseGet(() -> Stream.<BeanDeploymentArchive>concat(own(), Stream.of(additions))
                        .toList());
    }

    @Override
    public BeanDeploymentArchive loadBeanDeploymentArchive(Class<?> beanClass) {
        return requireNonNullElse(getBeanDeploymentArchive(beanClass), additions);
    }

    /** Two web modules may each have a class of one name, so the class's own loader is asked first. */
    @Override
    public @Nullable BeanDeploymentArchive getBeanDeploymentArchive(Class<?> beanClass) {
        if (flat.isPresent()) {
            return flat.get();
        }
        return archives.keySet().stream()
                .sorted(Comparator.comparing(module -> !module.loader().equals(beanClass.getClassLoader())))
                .flatMap(module -> module.rootOf(beanClass.getName()).stream())
                .findFirst()
                .map(root -> archive(root.id()))
                .orElse(null);
    }

    @Override
    public ServiceRegistry getServices() {
        return services;
    }

    @Override
    public Iterable<Metadata<Extension>> getExtensions() {
        return extensions;
    }

    private Stream<WeldBeanDeploymentArchive> own() {
        return archives.values().stream().flatMap(List::stream);
    }
}
