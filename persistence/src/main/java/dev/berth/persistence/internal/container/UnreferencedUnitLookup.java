package dev.berth.persistence.internal.container;

import dev.berth.runtime.internal.shared.Jta;
import dev.berth.runtime.internal.shared.ReflectiveCalls;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reaches a full server's persistence unit to which the web module has no reference, as is so for that of an EJB module. */
record UnreferencedUnitLookup(DeclaredUnit unit, DeploymentContext deployed) {
    private static final String ECLIPSELINK = "org.eclipse.persistence.internal.jpa.";

    private static final class Factory implements Supplier<Optional<Object>> {
        @Nullable
        EntityManagerFactory value;

        @Override
        public Optional<Object> get() {
            return Optional.ofNullable(value);
        }
    }

    private static final class Manager implements Supplier<Optional<Object>> {
        @Nullable
        EntityManager value;

        @Override
        public Optional<Object> get() {
            return Optional.ofNullable(value);
        }
    }

    Optional<Object> factory() {
        return injected("jakarta.persistence.PersistenceUnit", new Factory()).or(this::factoryOfEclipseLink);
    }

    /** Writes what the current transaction has changed. */
    void flush() {
        injected("jakarta.persistence.PersistenceContext", new Manager())
                .map(List::of)
                .orElseGet(this::managersOfGlassFish)
                .forEach(manager -> ReflectiveCalls.call(manager, "flush"));
    }

    /** WildFly resolves this for any class. */
    private Optional<Object> injected(String annotation, Supplier<Optional<Object>> holder) {
        return ReflectionSupport.tryToLoadClass(annotation, UnreferencedUnitLookup.class.getClassLoader())
                .andThenTry(type -> {
                    deployed.injectAs(holder, naming(type));
                    return holder.get();
                })
                .toOptional()
                .flatMap(found -> found);
    }

    private Annotation naming(Class<?> type) {
        return (Annotation) Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> switch (method.getName()) {
                    case "annotationType" -> type;
                    case "unitName", "toString" -> unit.name();
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "equals" -> System.identityHashCode(proxy) == System.identityHashCode(arguments[0]);
                    default -> method.getDefaultValue();
                });
    }

    /** GlassFish does not, but its provider has a register of the units of all applications. */
    private Optional<Object> factoryOfEclipseLink() {
        return ReflectionSupport.tryToLoadClass(ECLIPSELINK + "EntityManagerFactoryProvider", deployed.loader())
                .andThenTry(provider -> {
                    Object setUp =
                            List.copyOf(((Map<?, ?>) provider.getMethod("getEmSetupImpls")
                                                    .invoke(null))
                                            .values())
                                    .stream()
                                    .filter(this::isOurs)
                                    .findFirst()
                                    .orElseThrow();
                    return factoryFor(setUp, provider.getClassLoader());
                })
                .toOptional();
    }

    /** A factory that is made from the set-up itself undeploys the application's unit when it is garbage collected. */
    private static Object factoryFor(Object setUp, ClassLoader eclipseLink) throws ReflectiveOperationException {
        Object loader = ReflectiveCalls.call(ReflectiveCalls.call(setUp, "getPersistenceUnitInfo"), "getClassLoader");
        Method deploy = setUp.getClass().getMethod("deploy", ClassLoader.class, Map.class);
        return eclipseLink
                .loadClass(ECLIPSELINK + "EntityManagerFactoryImpl")
                .getConstructor(deploy.getReturnType())
                .newInstance(deploy.invoke(setUp, loader, new HashMap<>()));
    }

    private boolean isOurs(Object setUp) {
        Object info = ReflectiveCalls.call(setUp, "getPersistenceUnitInfo");
        String root = ((URL) ReflectiveCalls.call(info, "getPersistenceUnitRootUrl")).getPath();
        return ReflectiveCalls.call(info, "getPersistenceUnitName").equals(unit.name())
                && deployed.loader()
                        .resources(DeclaredUnit.FILE)
                        .anyMatch(file -> file.getPath().startsWith(root));
    }

    /** Its transaction holds them. */
    private List<Object> managersOfGlassFish() {
        return deployed.jta()
                .flatMap(Jta::key)
                .flatMap(transaction -> ReflectionSupport.streamFields(
                                transaction.getClass(),
                                field -> field.getName().equals("txEntityManagerMap"),
                                HierarchyTraversalMode.TOP_DOWN)
                        .findFirst()
                        .flatMap(field -> ReflectionSupport.tryToReadFieldValue(field, transaction)
                                .toOptional()))
                .map(byFactory -> ((Map<?, ?>) byFactory)
                        .values().stream()
                                .map(wrapper -> ReflectiveCalls.call(wrapper, "getEM"))
                                .toList())
                .orElse(List.of());
    }
}
