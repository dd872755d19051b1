package dev.berth.persistence.internal.container;

import dev.berth.runtime.internal.shared.ClientContext;
import dev.berth.runtime.internal.shared.Jta;
import dev.berth.runtime.internal.shared.ReflectiveCalls;
import dev.berth.runtime.internal.shared.inject.Beans;
import dev.berth.runtime.internal.shared.inject.Injection;
import dev.berth.runtime.internal.shared.jupiter.ClassSession;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.naming.NamingException;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What surrounds a test. On the client, none of the deployment does. */
public final class DeploymentContext {
    private final boolean isClient;
    private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
    private final Optional<Beans> beans;
    private final List<DeclaredUnit> units;
    private final Consumer<AutoCloseable> cleanUp;

    public DeploymentContext(ExtensionContext context, Consumer<AutoCloseable> cleanUp) {
        this.isClient = ClientContext.of(context).isPresent();
        this.beans = isClient
                ? Optional.empty()
                : ClassSession.of(context)
                        .map(ClassSession::injection)
                        .orElseGet(() -> new Injection(loader))
                        .beans();
        this.units = isClient ? List.of() : DeclaredUnit.visibleTo(loader);
        this.cleanUp = cleanUp;
    }

    boolean isClient() {
        return isClient;
    }

    ClassLoader loader() {
        return loader;
    }

    List<DeclaredUnit> units() {
        return units;
    }

    Optional<Object> lookUp(String name) {
        return isClient ? Optional.empty() : ReflectiveCalls.lookUp(name);
    }

    Optional<Jta> jta() {
        return isClient ? Optional.empty() : Jta.find();
    }

    void injectAs(Object holder, Annotation annotation) {
        beans.ifPresent(known -> known.injectAs(holder, annotation));
    }

    Map<String, Supplier<Object>> beans(String type, boolean withDependent) {
        return beans.map(known -> known.ofType(type, withDependent, cleanUp)).orElse(Map.of());
    }

    /** The names at and below a JNDI context that have a value of some type. */
    List<String> namesBelow(String context, Class<?> type) {
        Optional<Object> value = lookUp(context);
        if (value.orElse(null) instanceof javax.naming.Context folder) {
            try {
                return Collections.list(folder.list("")).stream()
                        .flatMap(entry -> namesBelow(context + "/" + entry.getName(), type).stream())
                        .toList();
            } catch (NamingException cannotBeListed) {
                return List.of();
            }
        }
        return value.filter(type::isInstance).map(found -> context).stream().toList();
    }
}
