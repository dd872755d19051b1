package dev.berth.runtime.internal.shared.inject;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.naming.NoInitialContextException;
import org.junit.platform.commons.support.ReflectionSupport;

/** Fills the {@link Reference}s of a test. A test class is no component, so no server does it unasked. */
final class JndiResources {
    private static final String ENVIRONMENT = "java:comp/env/";
    /** What the platform gives for a type when a resource names nothing, below {@code java:comp}. */
    private static final Map<String, String> BY_TYPE = Map.ofEntries(
            Map.entry("jakarta.transaction.UserTransaction", "UserTransaction"),
            Map.entry("jakarta.transaction.TransactionSynchronizationRegistry", "TransactionSynchronizationRegistry"),
            Map.entry("javax.sql.DataSource", "DefaultDataSource"),
            Map.entry("jakarta.jms.ConnectionFactory", "DefaultJMSConnectionFactory"),
            Map.entry("jakarta.enterprise.concurrent.ManagedExecutorService", "DefaultManagedExecutorService"),
            Map.entry(
                    "jakarta.enterprise.concurrent.ManagedScheduledExecutorService",
                    "DefaultManagedScheduledExecutorService"),
            Map.entry("jakarta.enterprise.concurrent.ManagedThreadFactory", "DefaultManagedThreadFactory"),
            Map.entry("jakarta.enterprise.concurrent.ContextService", "DefaultContextService"),
            Map.entry("jakarta.enterprise.inject.spi.BeanManager", "BeanManager"),
            Map.entry("jakarta.validation.Validator", "Validator"),
            Map.entry("jakarta.validation.ValidatorFactory", "ValidatorFactory"));

    private JndiResources() {}

    /** Returns the members whose enterprise bean or persistence unit is not declared, each with what to say of it. */
    static Map<Member, IllegalStateException> inject(Object instance, List<Reference> references) {
        Map<Member, IllegalStateException> undeclared = new LinkedHashMap<>();
        for (Reference reference : references) {
            Object value;
            try {
                value = lookUp(reference.member(), names(reference));
            } catch (IllegalStateException absent) {
                if (reference.kind() == Reference.Kind.RESOURCE
                        || !reference.lookup().isEmpty()
                        || absent.getCause() instanceof NoInitialContextException) {
                    throw absent;
                }
                undeclared.put(reference.member(), absent);
                continue;
            }
            try {
                if (reference.member() instanceof Field field) {
                    field.setAccessible(true);
                    field.set(instance, value);
                } else {
                    ReflectionSupport.invokeMethod((Method) reference.member(), instance, value);
                }
            } catch (IllegalAccessException | IllegalArgumentException e) {
                throw new IllegalStateException("Cannot inject " + reference.member() + ": " + e.getMessage(), e);
            }
        }
        return undeclared;
    }

    private static List<String> names(Reference reference) {
        if (!reference.lookup().isEmpty()) {
            return Stream.concat(Stream.of(reference.lookup()), inEnvironment(reference.lookup()))
                    .distinct()
                    .toList();
        }
        Stream<String> otherwise = reference.text("name").isEmpty()
                ? Stream.ofNullable(BY_TYPE.get(reference.type().getName())).map(name -> "java:comp/" + name)
                : Stream.of(reference.name());
        return Stream.concat(inEnvironment(reference.name()), otherwise)
                .distinct()
                .toList();
    }

    private static Stream<String> inEnvironment(String name) {
        return Stream.of(name.startsWith("java:") ? name : ENVIRONMENT + name);
    }

    @SuppressWarnings("BanJNDI") // The names come from the test's own annotations.
    private static Object lookUp(Member member, List<String> names) {
        NamingException first = null;
        for (String name : names) {
            try {
                return InitialContext.doLookup(name);
            } catch (NamingException e) {
                first = first == null ? e : first;
            }
        }
        String problem = first instanceof NoInitialContextException
                ? "this container has no JNDI"
                : "JNDI gives nothing for " + String.join(" or ", names);
        throw new IllegalStateException("Cannot inject " + member + ": " + problem, first);
    }
}
