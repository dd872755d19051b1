package dev.berth.adapter.hibernate.embedded.internal;

import dev.berth.spi.NoVerdictException;
import dev.berth.support.weld.ArchiveModule;
import jakarta.enterprise.inject.spi.InjectionPoint;
import java.util.List;
import org.jboss.weld.injection.spi.EjbInjectionServices;
import org.jboss.weld.injection.spi.ResourceReferenceFactory;

/** Refuses enterprise beans, which would otherwise pass for plain ones that have no transactions. */
final class EnterpriseBeans implements EjbInjectionServices {
    private static final String WAY_OUT =
            "Hibernate's adapter has no container for enterprise beans. Run this test on a full server, such as wildfly-managed";

    static void requireNoneIn(List<ArchiveModule> modules) {
        modules.stream()
                .flatMap(module -> module.roots().stream())
                .flatMap(root -> root
                        .classesMentioning(
                                "Ljakarta/ejb/Stateless;",
                                "Ljakarta/ejb/Stateful;",
                                "Ljakarta/ejb/Singleton;",
                                "Ljakarta/ejb/MessageDriven;")
                        .stream())
                .findFirst()
                .ifPresent(name -> {
                    throw new NoVerdictException(name + " is an enterprise bean, and " + WAY_OUT);
                });
    }

    @Override
    public ResourceReferenceFactory<Object> registerEjbInjectionPoint(InjectionPoint point) {
        throw new NoVerdictException(point.getMember() + " has @EJB, and " + WAY_OUT);
    }

    @Override
    public void cleanup() {}
}
