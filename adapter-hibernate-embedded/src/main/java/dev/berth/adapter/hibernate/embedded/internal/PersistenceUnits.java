package dev.berth.adapter.hibernate.embedded.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.Settings;
import dev.berth.support.embedded.ContextLoader;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.weld.ArchiveModule;
import dev.berth.support.weld.ClassRoot;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.ValidationMode;
import java.net.URI;
import java.net.URL;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.hibernate.jpa.boot.spi.Bootstrap;
import org.hibernate.resource.beans.container.spi.ExtendedBeanManager;
import org.w3c.dom.Element;

/** The persistence units of one deployment. They boot on a thread of their own, while Weld does. */
final class PersistenceUnits implements ExtendedBeanManager {
    private static final Logger DEPRECATIONS = Logger.getLogger("org.hibernate.orm.deprecation");

    static {
        // It is Berth that switches enhancement off, so the user could do nothing about this warning.
        DEPRECATIONS.setFilter(warning -> !String.valueOf(warning.getMessage()).contains("hibernate.enhancer."));
    }

    private final List<UnitInfo> units;
    private final Map<UnitInfo, CompletableFuture<EntityManagerFactory>> factories = new LinkedHashMap<>();
    private final List<LifecycleListener> waitingForBeans = new CopyOnWriteArrayList<>();

    PersistenceUnits(List<ArchiveModule> modules, Database database, Settings settings) {
        this.units = modules.stream()
                .flatMap(module -> module.roots().stream()
                        .flatMap(root -> root.find(UnitInfo.FILE).stream()
                                .flatMap(file -> unitsIn(file, root).stream())
                                .map(unit -> new UnitInfo(unit, root, module, database, settings))))
                .toList();
    }

    private static List<Element> unitsIn(URL file, ClassRoot root) {
        try {
            return XmlFile.read(URI.create(file.toString())).all("persistence-unit");
        } catch (ContainerException e) {
            throw new DeploymentException(
                    "the " + UnitInfo.FILE + " of " + root.id() + " cannot be used: " + e.getMessage(), e.getCause());
        }
    }

    List<UnitInfo> all() {
        return units;
    }

    void beginBoot() {
        units.forEach(unit -> factories.put(unit, new CompletableFuture<>()));
        Thread thread = new Thread(
                () -> factories.forEach((unit, factory) -> factory.completeAsync(
                        () -> ContextLoader.call(unit.getClassLoader(), () -> boot(unit)), Runnable::run)),
                "berth-hibernate");
        thread.setDaemon(true);
        thread.start();
    }

    private EntityManagerFactory boot(UnitInfo unit) {
        Map<String, Object> integration = new HashMap<>(Map.of(
                "hibernate.transaction.jta.platform", new Transactions.Platform(),
                "jakarta.persistence.bean.manager", this,
                "hibernate.archive.scanner", "org.hibernate.boot.archive.scan.internal.DisabledScanner",
                "hibernate.enhancer.enableDirtyTracking", "false",
                "hibernate.enhancer.enableLazyInitialization", "false"));
        if (unit.getValidationMode() == ValidationMode.AUTO
                && !unit.getProperties().containsKey("jakarta.persistence.validation.mode")
                && !unit.usesValidation()) {
            integration.put("jakarta.persistence.validation.mode", "NONE");
        }
        if (NoJsonMapper.isNeeded() && !unit.getProperties().containsKey(NoJsonMapper.PROPERTY)) {
            integration.put(NoJsonMapper.PROPERTY, new NoJsonMapper());
        }
        return Bootstrap.getEntityManagerFactoryBuilder(unit, integration, new DeploymentClasses(unit.getClassLoader()))
                .build();
    }

    /** Waits for the units, and lets their listeners and converters have beans. */
    void finishBoot(BeanManager beans) {
        units.forEach(this::factoryOf);
        waitingForBeans.forEach(listener -> listener.beanManagerInitialized(beans));
    }

    @Override
    public void registerLifecycleListener(LifecycleListener listener) {
        waitingForBeans.add(listener);
    }

    EntityManagerFactory factoryOf(UnitInfo unit) {
        try {
            return requireNonNull(factories.get(unit)).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof PersistenceException own
                    ? own
                    : new PersistenceException(
                            "The unit '" + unit.getPersistenceUnitName() + "' could not start: " + e.getCause(),
                            e.getCause());
        }
    }

    /** Returns the unit that a class means by a name, which may be empty. One in the class's own jar comes first. */
    UnitInfo named(String reference, Class<?> user) {
        String name = reference.substring(reference.indexOf('#') + 1);
        List<UnitInfo> matching = units.stream()
                .filter(unit -> name.isEmpty() || unit.getPersistenceUnitName().equals(name))
                .toList();
        List<UnitInfo> near = matching.stream()
                .filter(unit -> unit.root().classNames().contains(user.getName()))
                .toList();
        List<UnitInfo> candidates = near.isEmpty() ? matching : near;
        if (candidates.size() != 1) {
            throw new PersistenceException(user.getName() + " asks for "
                    + (name.isEmpty() ? "a persistence unit without naming it" : "the persistence unit '" + name + "'")
                    + ", but the archive has "
                    + (units.isEmpty()
                            ? "no " + UnitInfo.FILE
                            : units.stream()
                                    .map(UnitInfo::getPersistenceUnitName)
                                    .toList()));
        }
        return candidates.get(0);
    }

    void close() {
        for (CompletableFuture<EntityManagerFactory> factory : factories.values()) {
            Optional.ofNullable(factory.exceptionally(failed -> null).join())
                    .filter(EntityManagerFactory::isOpen)
                    .ifPresent(EntityManagerFactory::close);
        }
    }
}
