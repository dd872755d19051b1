package dev.berth.runs.persistence;

import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceContext;
import java.net.URISyntaxException;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The JPA contract on each provider and kind of archive. */
final class JpaTargets {
    private JpaTargets() {}

    abstract static class Managed extends JpaContract {
        @PersistenceContext
        EntityManager entities;

        @Override
        EntityManager entities() {
            return entities;
        }
    }

    static class H2InWildFly extends Managed {
        @Deployment
        @TargetsContainer("wildfly-managed")
        static WebArchive archive() {
            return Archives.library("");
        }
    }

    static class PostgresFromWildFly extends Managed {
        @Deployment
        @TargetsContainer("wildfly-managed")
        static WebArchive archive() throws URISyntaxException {
            return Archives.withPostgres(
                    Archives.library("<jta-data-source>" + Archives.APPLICATION_SOURCE + "</jta-data-source>"));
        }
    }

    static class EarInWildFly extends Managed {
        @Deployment
        @TargetsContainer("wildfly-managed")
        static EnterpriseArchive archive() {
            return Archives.enterpriseLibrary(EarInWildFly.class);
        }
    }

    static class DerbyInGlassFish extends Managed {
        @Deployment
        @TargetsContainer("glassfish-managed")
        static WebArchive archive() {
            return Archives.library("");
        }
    }

    static class EarInGlassFish extends Managed {
        @Deployment
        @TargetsContainer("glassfish-managed")
        static EnterpriseArchive archive() {
            return Archives.enterpriseLibrary(EarInGlassFish.class);
        }
    }

    static class ResourceLocalOnWeld extends JpaContract {
        @ApplicationScoped
        static class Managers {
            private final EntityManagerFactory factory = Persistence.createEntityManagerFactory("local");

            @Produces
            @RequestScoped
            EntityManager open() {
                return factory.createEntityManager();
            }

            void close(@Disposes EntityManager manager) {
                manager.close();
            }

            @PreDestroy
            void close() {
                factory.close();
            }
        }

        @Inject
        EntityManager entities;

        @Deployment
        @TargetsContainer("weld-with-hibernate")
        static WebArchive archive() {
            return Archives.plain().addClass(Managers.class);
        }

        @Override
        EntityManager entities() {
            return entities;
        }
    }
}
