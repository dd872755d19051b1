package dev.berth.runs.weld;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.Discovery;
import jakarta.enterprise.inject.build.compatible.spi.ScannedClasses;
import jakarta.enterprise.inject.spi.BeforeBeanDiscovery;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.Extension;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;

/** Classes for archives, each of which can be added without the others. */
final class Beans {
    private Beans() {}

    public static class Plain {}

    @Dependent
    public static class Scoped {}

    @Dependent
    public static class Neighbour {}

    public static class AddsPlain implements Extension {
        void add(@Observes BeforeBeanDiscovery event) {
            event.addAnnotatedType(Plain.class, "added");
        }
    }

    public static class ScansPlain implements BuildCompatibleExtension {
        @Discovery
        public void add(ScannedClasses classes) {
            classes.add(Plain.class.getName());
        }

        @jakarta.enterprise.inject.build.compatible.spi.Enhancement(types = Plain.class)
        public void scope(jakarta.enterprise.inject.build.compatible.spi.ClassConfig type) {
            type.addAnnotation(Dependent.class);
        }
    }

    /** Lists the simple names of the beans that its own bean archive sees. */
    @Dependent
    public static class Census implements Supplier<List<String>> {
        @Override
        public List<String> get() {
            return CDI.current().getBeanManager().getBeans(Object.class).stream()
                    .map(bean -> bean.getBeanClass().getName())
                    .filter(name -> name.matches(".*Beans\\$(Plain|Scoped|Neighbour)"))
                    .map(name -> name.substring(name.indexOf('$') + 1))
                    .sorted()
                    .toList();
        }
    }

    static JavaArchive jar(String name, Class<?>... classes) {
        JavaArchive jar = ShrinkWrap.create(JavaArchive.class, name);
        Stream.concat(Stream.of(Beans.class), Stream.of(classes))
                .map(type -> type.getName().replace('.', '/') + ".class")
                .forEach(path -> jar.addAsResource(path, path));
        return jar;
    }
}
