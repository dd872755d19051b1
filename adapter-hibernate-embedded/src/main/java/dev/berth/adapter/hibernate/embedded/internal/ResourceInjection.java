package dev.berth.adapter.hibernate.embedded.internal;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import dev.berth.spi.NoVerdictException;
import jakarta.annotation.Resource;
import jakarta.enterprise.inject.spi.AnnotatedParameter;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceContextType;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.PersistenceProperty;
import jakarta.persistence.PersistenceUnit;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jboss.weld.injection.spi.JpaInjectionServices;
import org.jboss.weld.injection.spi.ResourceInjectionServices;
import org.jboss.weld.injection.spi.ResourceReferenceFactory;
import org.jboss.weld.injection.spi.helpers.SimpleResourceReference;
import org.jspecify.annotations.Nullable;

/** Tells Weld what {@code @Resource}, {@code @PersistenceContext} and {@code @PersistenceUnit} stand for. */
record ResourceInjection(Namespace names, PersistenceUnits units)
        implements JpaInjectionServices, ResourceInjectionServices {
    /** What a resource that names nothing stands for, by its type. */
    private static final Map<Class<?>, String> BY_TYPE = Map.of(
            DataSource.class, Namespace.DEFAULT_DATA_SOURCE,
            UserTransaction.class, Namespace.USER_TRANSACTION,
            TransactionSynchronizationRegistry.class, Namespace.TRANSACTION_REGISTRY,
            BeanManager.class, Namespace.BEAN_MANAGER);

    @Override
    public ResourceReferenceFactory<EntityManager> registerPersistenceContextInjectionPoint(InjectionPoint point) {
        PersistenceContext context = annotationOf(point, PersistenceContext.class);
        if (context.type() == PersistenceContextType.EXTENDED) {
            throw new NoVerdictException(point.getMember()
                    + " asks for an extended persistence context, which only a stateful enterprise bean can have");
        }
        UnitInfo unit = units.named(context.unitName(), point.getMember().getDeclaringClass());
        if (!unit.isJta()) {
            throw new PersistenceException(point.getMember() + " has @PersistenceContext, but the unit '"
                    + unit.getPersistenceUnitName() + "' is RESOURCE_LOCAL. Make it JTA, or use @PersistenceUnit");
        }
        Map<String, String> properties =
                Stream.of(context.properties()).collect(toMap(PersistenceProperty::name, PersistenceProperty::value));
        EntityManager manager = new TransactionScopedManager(
                        () -> units.factoryOf(unit), context.synchronization(), properties)
                .asProxy();
        return () -> new SimpleResourceReference<>(manager);
    }

    @Override
    public ResourceReferenceFactory<EntityManagerFactory> registerPersistenceUnitInjectionPoint(InjectionPoint point) {
        UnitInfo unit = units.named(
                annotationOf(point, PersistenceUnit.class).unitName(),
                point.getMember().getDeclaringClass());
        return () -> new SimpleResourceReference<>(units.factoryOf(unit));
    }

    @Override
    public ResourceReferenceFactory<Object> registerResourceInjectionPoint(InjectionPoint point) {
        Resource resource = annotationOf(point, Resource.class);
        String implied = point.getMember().getDeclaringClass().getName() + "/"
                + point.getMember().getName();
        List<String> candidates = Stream.of(
                        resource.lookup(), resource.mappedName(), Namespace.inEnvironment(resource.name()))
                .filter(name -> !name.isEmpty())
                .limit(1)
                .collect(toCollection(ArrayList::new));
        if (candidates.isEmpty()) {
            candidates.add(Namespace.inEnvironment(implied));
            Optional.ofNullable(BY_TYPE.get(point.getType())).ifPresent(candidates::add);
        }
        return () -> new SimpleResourceReference<>(
                candidates.stream()
                        .flatMap(name -> names.find(name).stream())
                        .findFirst()
                        .orElseThrow(
                                () -> new NoVerdictException(
                                        "Cannot inject " + point.getMember() + ": JNDI gives nothing for "
                                                + candidates.get(0)
                                                + ". Hibernate's adapter has data sources, transactions and the env-entry elements of web.xml. For others, use a full server, such as wildfly-managed")));
    }

    @Override
    public ResourceReferenceFactory<Object> registerResourceInjectionPoint(
            @Nullable String jndiName, @Nullable String mappedName) {
        return () -> new SimpleResourceReference<>(names.find(String.valueOf(jndiName == null ? mappedName : jndiName))
                .orElseThrow());
    }

    /** The injection point of a setter is its parameter. */
    private static <A extends Annotation> A annotationOf(InjectionPoint point, Class<A> type) {
        return (point.getAnnotated() instanceof AnnotatedParameter<?> parameter
                        ? parameter.getDeclaringCallable()
                        : point.getAnnotated())
                .getAnnotation(type);
    }

    @Override
    public void cleanup() {}
}
