package dev.berth.adapter.hibernate.embedded.internal;

import static java.util.Objects.requireNonNull;

import com.arjuna.ats.jta.cdi.TransactionExtension;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.weld.ArchiveModule;
import dev.berth.support.weld.WeldServices;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.Extension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jboss.weld.bootstrap.spi.BeanDeploymentArchive;
import org.jboss.weld.bootstrap.spi.Deployment;
import org.jboss.weld.injection.spi.EjbInjectionServices;
import org.jboss.weld.injection.spi.JpaInjectionServices;
import org.jboss.weld.injection.spi.ResourceInjectionServices;
import org.jboss.weld.transaction.spi.TransactionServices;
import org.jspecify.annotations.Nullable;

/** The database, the persistence units, the transactions and the JNDI names around one deployment's Weld. */
final class PlatformServices implements WeldServices {
    private final List<ArchiveModule> modules;
    private final Path unpacked;
    private final Namespace names;
    private final Settings settings;
    private final Database database;
    private final Transactions transactions = new Transactions();
    private @Nullable PersistenceUnits units;

    PlatformServices(List<ArchiveModule> modules, Path unpacked, Namespace names, Settings settings) {
        this.modules = modules;
        this.unpacked = unpacked;
        this.names = names;
        this.settings = settings;
        this.database = new Database(settings);
    }

    /** This is Weld's first call, so the units start here. */
    @Override
    public List<Extension> extensions() {
        EnterpriseBeans.requireNoneIn(modules);
        PersistenceUnits found = new PersistenceUnits(modules, database, settings);
        units = found;
        bindNames(found);
        found.beginBoot();
        return List.of(new TransactionExtension(), new UnitsReady(found));
    }

    private void bindNames(PersistenceUnits found) {
        names.bind(Namespace.USER_TRANSACTION, transactions::getUserTransaction);
        names.bind(Namespace.TRANSACTION_REGISTRY, Transactions::registry);
        names.bind("java:/TransactionManager", Transactions::manager);
        names.bind(Namespace.BEAN_MANAGER, () -> CDI.current().getBeanManager());
        DeclaredResources declared = new DeclaredResources(names, database);
        declared.bindDataSource(Namespace.DEFAULT_DATA_SOURCE, true);
        found.all()
                .forEach(unit -> unit.text("jta-data-source").ifPresent(name -> declared.bindDataSource(name, true)));
        found.all()
                .forEach(unit ->
                        unit.text("non-jta-data-source").ifPresent(name -> declared.bindDataSource(name, false)));
        Path webXml = unpacked.resolve("WEB-INF/web.xml");
        if (Files.isRegularFile(webXml)) {
            declared.bindThoseOf(XmlFile.read(webXml.toUri()));
        }
        modules.forEach(module -> module.roots().forEach(root -> declared.bindThoseOf(root, module.loader())));
    }

    @Override
    public void addTo(Deployment deployment) {
        ResourceInjection injection = new ResourceInjection(names, requireNonNull(units));
        deployment.getServices().add(TransactionServices.class, transactions);
        for (BeanDeploymentArchive archive : deployment.getBeanDeploymentArchives()) {
            archive.getServices().add(JpaInjectionServices.class, injection);
            archive.getServices().add(ResourceInjectionServices.class, injection);
            archive.getServices().add(EjbInjectionServices.class, new EnterpriseBeans());
        }
    }

    @Override
    public void requestEnded() {
        Transactions.rollBackWhatIsOpen();
    }

    @Override
    public void stop() {
        try (database) {
            Optional.ofNullable(units).ifPresent(PersistenceUnits::close);
        }
    }

    /** Has the units ready before any of the application's code runs. */
    static class UnitsReady implements Extension {
        private final PersistenceUnits units;

        UnitsReady(PersistenceUnits units) {
            this.units = units;
        }

        void await(@Observes @Priority(0) AfterDeploymentValidation event, BeanManager beans) {
            units.finishBoot(beans);
        }
    }
}
