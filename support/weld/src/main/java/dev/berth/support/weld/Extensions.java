package dev.berth.support.weld;

import dev.berth.spi.internal.shared.StandaloneCdiExtension;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.spi.Extension;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jboss.weld.bootstrap.spi.Metadata;
import org.jboss.weld.bootstrap.spi.helpers.MetadataImpl;
import org.jboss.weld.lite.extension.translator.LiteExtensionTranslator;

/** The portable and build compatible extensions that an archive declares, and for a flat one those of the class path. */
final class Extensions {

    private Extensions() {}

    static List<Metadata<Extension>> of(
            List<ArchiveModule> modules, boolean withClassPath, List<Extension> ofTheServer) {
        List<Extension> extensions = new ArrayList<>(ofTheServer);
        modules.stream()
                .flatMap(module -> providers(module, Extension.class, withClassPath))
                .distinct()
                .filter(type -> ofTheServer.stream().noneMatch(type::isInstance))
                .forEach(type -> extensions.add(create(type)));
        ofTestLibraries().forEach(extensions::add);
        Collection<Class<? extends BuildCompatibleExtension>> buildCompatible = modules.stream()
                .flatMap(module -> providers(module, BuildCompatibleExtension.class, withClassPath))
                .distinct()
                .toList();
        if (!buildCompatible.isEmpty()) {
            extensions.add(new LiteExtensionTranslator(
                    buildCompatible, Thread.currentThread().getContextClassLoader()));
        }
        return extensions.stream()
                .<Metadata<Extension>>map(extension ->
                        new MetadataImpl<>(extension, extension.getClass().getName()))
                .toList();
    }

    private static <T> Stream<Class<? extends T>> providers(
            ArchiveModule module, Class<T> service, boolean withClassPath) {
        Stream<Class<? extends T>> own = module.providers(service);
        return withClassPath
                ? Stream.concat(
                        own,
                        ServiceLoader.load(service, module.loader().getParent()).stream()
                                .map(ServiceLoader.Provider::type))
                : own;
    }

    /** The usual service file would put them into every server, although only Weld alone needs them. */
    private static List<Extension> ofTestLibraries() {
        return ServiceLoader.load(StandaloneCdiExtension.class, Extensions.class.getClassLoader()).stream()
                .map(provider -> create(provider.type().asSubclass(Extension.class)))
                .toList();
    }

    static boolean areDeclaredBy(ClassRoot root) {
        return !root.providers(Extension.class).isEmpty()
                || !root.providers(BuildCompatibleExtension.class).isEmpty();
    }

    private static Extension create(Class<? extends Extension> type) {
        try {
            Constructor<? extends Extension> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The extension " + type.getName() + " cannot be created", e);
        }
    }
}
