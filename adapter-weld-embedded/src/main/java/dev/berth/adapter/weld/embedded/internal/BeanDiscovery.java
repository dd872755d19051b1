package dev.berth.adapter.weld.embedded.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.weld.bootstrap.WeldBootstrap;
import org.jboss.weld.bootstrap.api.Bootstrap;
import org.jboss.weld.bootstrap.spi.BeansXml;
import org.jboss.weld.environment.deployment.WeldBeanDeploymentArchive;
import org.jboss.weld.environment.util.Reflections;
import org.jboss.weld.resources.ClassLoaderResourceLoader;
import org.jboss.weld.resources.spi.ResourceLoader;
import org.jboss.weld.xml.BeansXmlStreamParser;

/** Finds the bean classes of a jar or class folder by the rules of a full Jakarta EE server. */
final class BeanDiscovery {

    /** Made on first use, since it compiles the schemas. */
    private static final class Validating {
        static final Bootstrap PARSER = new WeldBootstrap();
    }

    private final Set<Class<? extends Annotation>> beanDefining;

    BeanDiscovery(Set<Class<? extends Annotation>> beanDefining) {

        this.beanDefining = beanDefining;
    }

    WeldBeanDeploymentArchive discover(ClassRoot root, ClassLoader loader) {
        Optional<BeansXml> beansXml = root.beansXml().map(BeanDiscovery::parse);
        Collection<String> beanClasses = beansXml.map(BeansXml::getBeanDiscoveryMode)
                .map(mode -> switch (mode) {
                    case ALL -> root.classNames();
                    case ANNOTATED -> annotated(root, loader, true);
                    case NONE -> List.<String>of();
                })
                // Without a beans.xml, a jar that brings an extension leaves its beans to that extension.
                .orElseGet(() -> Extensions.areDeclaredBy(root) ? List.of() : annotated(root, loader, false));
        WeldBeanDeploymentArchive archive = new WeldBeanDeploymentArchive(
                root.id(), beanClasses, root.classNames(), beansXml.orElse(BeansXml.EMPTY_BEANS_XML));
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
