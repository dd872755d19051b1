package dev.berth.support.weld;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.weld.ejb.spi.BusinessInterfaceDescriptor;
import org.jboss.weld.ejb.spi.EjbDescriptor;

/** Describes an enterprise bean to Weld, so that it can be resolved and injected. Nothing runs it. */
record StandInEjb<T>(Class<T> type) implements EjbDescriptor<T> {
    /** Weld's module for them is optional. Without it, such a class stays an ordinary bean. */
    static List<EjbDescriptor<?>> among(Collection<String> classNames, ClassLoader loader) {
        if (StandInEjb.class.getResource("/org/jboss/weld/module/ejb/WeldEjbModule.class") == null) {
            return List.of();
        }
        List<EjbDescriptor<?>> found = new ArrayList<>();
        for (String name : classNames) {
            try {
                StandInEjb<?> ejb = new StandInEjb<>(Class.forName(name, false, loader));
                if (ejb.isStateless() || ejb.isStateful() || ejb.isSingleton() || ejb.isMessageDriven()) {
                    found.add(ejb);
                }
            } catch (ClassNotFoundException | LinkageError incomplete) {
                // Weld reports it, if it matters.
            }
        }
        return found;
    }

    /** By name, since the project may lack the API. */
    private static Optional<Annotation> annotation(AnnotatedElement element, String simpleName) {
        return Stream.of(element.getAnnotations())
                .filter(each -> each.annotationType().getName().equals("jakarta.ejb." + simpleName))
                .findFirst();
    }

    private Stream<Class<?>> interfaces(String kind) {
        Stream<Class<?>> named = annotation(type, kind).stream().flatMap(each -> {
            try {
                return Stream.of(
                        (Class<?>[]) each.annotationType().getMethod("value").invoke(each));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
        return Stream.concat(
                        named,
                        Stream.of(type.getInterfaces())
                                .filter(each -> annotation(each, kind).isPresent()))
                .distinct();
    }

    private static <V> BusinessInterfaceDescriptor<V> view(Class<V> view) {
        return () -> view;
    }

    @Override
    public Collection<BusinessInterfaceDescriptor<?>> getLocalBusinessInterfaces() {
        List<BusinessInterfaceDescriptor<?>> views = interfaces("Local")
                .<BusinessInterfaceDescriptor<?>>map(StandInEjb::view)
                .toList();
        return views.isEmpty() ? List.of(view(type)) : views;
    }

    @Override
    public Collection<BusinessInterfaceDescriptor<?>> getRemoteBusinessInterfaces() {
        return interfaces("Remote")
                .<BusinessInterfaceDescriptor<?>>map(StandInEjb::view)
                .toList();
    }

    @Override
    public Collection<Method> getRemoveMethods() {
        return Stream.of(type.getMethods())
                .filter(method -> annotation(method, "Remove").isPresent())
                .toList();
    }

    @Override
    public Class<T> getBeanClass() {
        return type;
    }

    @Override
    public String getEjbName() {
        return type.getSimpleName();
    }

    @Override
    public boolean isStateless() {
        return annotation(type, "Stateless").isPresent();
    }

    @Override
    public boolean isStateful() {
        return annotation(type, "Stateful").isPresent();
    }

    @Override
    public boolean isSingleton() {
        return annotation(type, "Singleton").isPresent();
    }

    @Override
    public boolean isMessageDriven() {
        return annotation(type, "MessageDriven").isPresent();
    }

    @Override
    public boolean isPassivationCapable() {
        return annotation(type, "Stateful").isPresent();
    }
}
