package dev.berth.adapter.weld.embedded.internal;

import dev.berth.support.weld.WeldServices;
import jakarta.enterprise.inject.spi.Extension;
import java.lang.reflect.Proxy;
import java.security.Principal;
import java.util.List;
import org.jboss.weld.bootstrap.api.Service;
import org.jboss.weld.bootstrap.api.ServiceRegistry;
import org.jboss.weld.bootstrap.spi.BeanDeploymentArchive;
import org.jboss.weld.bootstrap.spi.Deployment;
import org.jboss.weld.ejb.api.SessionObjectReference;
import org.jboss.weld.ejb.spi.EjbDescriptor;
import org.jboss.weld.ejb.spi.EjbServices;
import org.jboss.weld.ejb.spi.InterceptorBindings;
import org.jboss.weld.injection.spi.EjbInjectionServices;
import org.jboss.weld.injection.spi.JpaInjectionServices;
import org.jboss.weld.injection.spi.ResourceInjectionServices;
import org.jboss.weld.injection.spi.ResourceReferenceFactory;
import org.jboss.weld.injection.spi.helpers.SimpleResourceReference;
import org.jboss.weld.security.spi.SecurityServices;
import org.jboss.weld.transaction.spi.TransactionServices;

/** What {@code environment=EE_INJECT} gives a flat deployment, so that beans which name enterprise services deploy. */
final class EnterpriseStandIns implements WeldServices {
    private static final String USER_TRANSACTION = "jakarta.transaction.UserTransaction";

    /** Leaves each field of {@code @EJB}, {@code @Resource} and {@code @PersistenceContext} null. */
    private static final ResourceReferenceFactory<Object> NOTHING = () -> new SimpleResourceReference<>(null);

    @Override
    public boolean hasStandInEjbs() {
        return true;
    }

    /** Weld's own bean for {@code UserTransaction} is in a module that the project may lack. */
    @Override
    public List<Extension> extensions() {
        return exists(USER_TRANSACTION) && !exists("org.jboss.weld.module.jta.WeldTransactionsModule")
                ? List.of(new StandInTransactions.AsBean())
                : List.of();
    }

    @Override
    public void addTo(Deployment deployment) {
        ServiceRegistry services = deployment.getServices();
        if (exists(USER_TRANSACTION)) {
            services.add(TransactionServices.class, new StandInTransactions());
        }
        services.add(SecurityServices.class, new Anonymous());
        services.add(EjbServices.class, new NoEjbContainer());
        for (BeanDeploymentArchive archive : deployment.getBeanDeploymentArchives()) {
            addEmpty(archive.getServices(), ResourceInjectionServices.class);
            addEmpty(archive.getServices(), EjbInjectionServices.class);
            if (exists("jakarta.persistence.EntityManager")) {
                addEmpty(archive.getServices(), JpaInjectionServices.class);
            }
        }
    }

    /** The methods of these interfaces differ between Weld's releases. */
    private static <S extends Service> void addEmpty(ServiceRegistry services, Class<S> type) {
        services.add(
                type,
                type.cast(Proxy.newProxyInstance(
                        type.getClassLoader(),
                        new Class<?>[] {type},
                        (proxy, method, arguments) -> method.getDeclaringClass() == Object.class
                                ? method.invoke(NOTHING, arguments)
                                : method.getReturnType().isInstance(NOTHING) && method.getReturnType() != Object.class
                                        ? NOTHING
                                        : null)));
    }

    static boolean exists(String className) {
        return EnterpriseStandIns.class.getResource("/" + className.replace('.', '/') + ".class") != null;
    }

    private static final class Anonymous implements SecurityServices {
        @Override
        public Principal getPrincipal() {
            return () -> "anonymous";
        }

        @Override
        public void cleanup() {}
    }

    private static final class NoEjbContainer implements EjbServices {
        @Override
        public SessionObjectReference resolveEjb(EjbDescriptor<?> ejb) {
            return new Uncallable(ejb.getEjbName());
        }

        @Override
        public void registerInterceptors(EjbDescriptor<?> ejb, InterceptorBindings bindings) {}

        @Override
        public void cleanup() {}
    }

    private record Uncallable(String name) implements SessionObjectReference {
        @Override
        public <S> S getBusinessObject(Class<S> view) {
            throw new UnsupportedOperationException("The enterprise bean " + name
                    + " has only a stand-in on Weld, and cannot be called. Run this test on WildFly or GlassFish");
        }

        @Override
        public void remove() {}

        @Override
        public boolean isRemoved() {
            return false;
        }
    }
}
