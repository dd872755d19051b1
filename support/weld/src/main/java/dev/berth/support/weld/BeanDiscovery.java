package dev.berth.support.weld;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jboss.weld.bootstrap.WeldBootstrap;
import org.jboss.weld.bootstrap.api.Bootstrap;
import org.jboss.weld.bootstrap.spi.BeanDiscoveryMode;
import org.jboss.weld.bootstrap.spi.BeansXml;
import org.jboss.weld.ejb.spi.EjbDescriptor;
import org.jboss.weld.environment.deployment.WeldBeanDeploymentArchive;
import org.jboss.weld.environment.util.Reflections;
import org.jboss.weld.resources.ClassLoaderResourceLoader;
import org.jboss.weld.resources.spi.ResourceLoader;
import org.jboss.weld.xml.BeansXmlParser;
import org.jboss.weld.xml.BeansXmlStreamParser;

/** Finds the bean classes of a jar or class folder by the rules of a full Jakarta EE server. */
final class BeanDiscovery {

    /** Made on first use, since it compiles the schemas. */
    private static final class Validating {
        static final Bootstrap PARSER = new WeldBootstrap();
    }

    private final Set<Class<? extends Annotation>> beanDefining;

    private final boolean hasStandIns;

    BeanDiscovery(Set<Class<? extends Annotation>> beanDefining, boolean hasStandIns) {
        this.beanDefining = beanDefining;
        this.hasStandIns = hasStandIns;
    }

    WeldBeanDeploymentArchive discover(ClassRoot root, ClassLoader loader) {
        Optional<BeansXml> beansXml = root.beansXml().map(BeanDiscovery::parse);
        return archive(root.id(), beanClasses(root, beansXml, loader), root.classNames(), beansXml, loader);
    }

    /** One bean archive of the roots that have a beans.xml or, if none has, of the first. */
    WeldBeanDeploymentArchive discoverFlat(ArchiveModule module) {
        ClassRoot first = module.roots().get(0);
        List<ClassRoot> explicit = module.roots().stream()
                .filter(root -> root.beansXmlAnywhere().isPresent())
                .toList();
        if (explicit.isEmpty()) {
            return discover(first, module.loader());
        }
        List<BeansXml> files = new ArrayList<>();
        Set<String> beanClasses = new TreeSet<>();
        explicit.forEach(root -> {
            BeansXml file = parse(root.beansXmlAnywhere().orElseThrow());
            files.add(file);
            beanClasses.addAll(beanClasses(root, Optional.of(file), module.loader()));
        });
        BeansXml merged = files.size() == 1 ? files.get(0) : BeansXmlParser.merge(files, file -> file, true);
        return archive(first.id(), beanClasses, beanClasses, Optional.of(merged), module.loader());
    }

    private Collection<String> beanClasses(ClassRoot root, Optional<BeansXml> beansXml, ClassLoader loader) {
        Collection<String> found = beansXml.map(BeansXml::getBeanDiscoveryMode)
                .map(mode -> switch (mode) {
                    case ALL -> root.classNames();
                    case ANNOTATED -> annotated(root, loader, true);
                    case NONE -> List.<String>of();
                })
                // Without a beans.xml, a jar that brings an extension leaves its beans to that extension.
                .orElseGet(() -> Extensions.areDeclaredBy(root) ? List.of() : annotated(root, loader, false));
        if (!hasStandIns
                || beansXml.filter(file -> file.getBeanDiscoveryMode() == BeanDiscoveryMode.NONE)
                        .isPresent()) {
            return found;
        }
        // An enterprise bean needs no bean-defining annotation.
        return Stream.concat(
                        found.stream(),
                        StandInEjb.among(root.classNames(), loader).stream()
                                .map(ejb -> ejb.getBeanClass().getName()))
                .distinct()
                .toList();
    }

    private WeldBeanDeploymentArchive archive(
            String id,
            Collection<String> beanClasses,
            Collection<String> allClasses,
            Optional<BeansXml> beansXml,
            ClassLoader loader) {
        List<EjbDescriptor<?>> ejbs = hasStandIns ? StandInEjb.among(allClasses, loader) : List.of();
        WeldBeanDeploymentArchive archive =
                new WeldBeanDeploymentArchive(id, beanClasses, allClasses, beansXml.orElse(BeansXml.EMPTY_BEANS_XML)) {
                    @Override
                    public Collection<EjbDescriptor<?>> getEjbs() {
                        return ejbs;
                    }
                };
        archive.getServices().add(ResourceLoader.class, new ClassLoaderResourceLoader(loader));
        return archive;
    }

    static BeansXml parse(URL beansXml) {
        try (InputStream in = beansXml.openStream()) {
            return in.read() < 0 ? new BeansXmlStreamParser(beansXml).parse() : Validating.PARSER.parse(beansXml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> annotated(ClassRoot root, ClassLoader loader, boolean isExplicit) {
        return root.annotatedClassNames().stream()
                .filter(name -> {
                    try {
                        return Reflections.hasBeanDefiningAnnotation(Class.forName(name, false, loader), beanDefining);
                    } catch (ClassNotFoundException | LinkageError incomplete) {
                        // Weld skips it too, but remembers what it lacked for the message about a missing bean.
                        return isExplicit;
                    }
                })
                .toList();
    }
}
