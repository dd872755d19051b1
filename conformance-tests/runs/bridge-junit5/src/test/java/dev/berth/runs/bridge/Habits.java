package dev.berth.runs.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.berth.runs.common.Callers;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.UserTransaction;
import java.util.Map;
import javax.sql.DataSource;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OverProtocol;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.as.arquillian.api.ServerSetup;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.weld.bootstrap.api.Service;
import org.jboss.weld.config.ConfigurationKey;
import org.jboss.weld.config.WeldConfiguration;
import org.jboss.weld.configuration.spi.ExternalConfiguration;
import org.jboss.weld.manager.api.WeldManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Classes as suites for other adapters have them, which {@link MessagesTest} runs. */
final class Habits {
    private Habits() {}

    @ExtendWith(ArquillianExtension.class)
    @ServerSetup(ReloadingTask.class)
    static class WithTask {
        @Deployment
        static JavaArchive archive() {
            return ShrinkWrap.create(JavaArchive.class).addClass(Callers.class);
        }

        @Test
        void runsInside() {
            new Callers().require("catalina");
        }
    }

    @ExtendWith(ArquillianExtension.class)
    static class InASar {
        @Deployment
        static JavaArchive archive() {
            return ShrinkWrap.create(JavaArchive.class, "service.sar").addClass(Callers.class);
        }

        @Test
        void runsInside() {
            new Callers().require("catalina");
        }
    }

    @ExtendWith(ArquillianExtension.class)
    static class InAnEarWithoutWar {
        @Deployment
        @OverProtocol("jmx-as7")
        static EnterpriseArchive archive() {
            return ShrinkWrap.create(EnterpriseArchive.class, "shop.ear")
                    .addAsModule(ShrinkWrap.create(JavaArchive.class).addClass(Callers.class));
        }

        @Test
        void runsInside() {
            new Callers().require("catalina");
        }
    }

    @ExtendWith(ArquillianExtension.class)
    static class OnWeld {
        /** A Weld service of the archive. */
        public static class Tuning implements ExternalConfiguration {
            @Override
            public Map<String, Object> getConfigurationProperties() {
                return Map.of(ConfigurationKey.PRELOADER_THREAD_POOL_SIZE.get(), 3);
            }

            @Override
            public void cleanup() {}
        }

        @Dependent
        static class Payment {
            @Inject
            UserTransaction transaction;

            @Resource(lookup = "java:/bank")
            DataSource bank;
        }

        @Deployment
        static JavaArchive archive() {
            return ShrinkWrap.create(JavaArchive.class)
                    .addClasses(Payment.class, Tuning.class, Teller.class)
                    .addAsServiceProvider(Service.class, Tuning.class)
                    .addAsManifestResource(EmptyAsset.INSTANCE, "beans.xml");
        }

        @Inject
        WeldManager weld;

        @Inject
        Payment payment;

        @Test
        void hasTheArchivesServices() {
            assertEquals(
                    3,
                    weld.getServices()
                            .get(WeldConfiguration.class)
                            .getIntegerProperty(ConfigurationKey.PRELOADER_THREAD_POOL_SIZE));
        }

        @Test
        void knowsAnEnterpriseBeanButCannotCallIt() {
            Teller teller = weld.createInstance().select(Teller.class).get();
            assertThrows(UnsupportedOperationException.class, teller::tell);
        }

        @Test
        void hasStandIns() throws SystemException {
            assertEquals(Status.STATUS_NO_TRANSACTION, payment.transaction.getStatus());
            assertNull(payment.bank);
        }
    }
}
