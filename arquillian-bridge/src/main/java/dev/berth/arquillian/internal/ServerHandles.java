package dev.berth.arquillian.internal;

import dev.berth.core.internal.shared.SelectedContainer;
import java.lang.annotation.Annotation;
import java.util.Optional;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.arquillian.test.spi.enricher.resource.ResourceProvider;
import org.jspecify.annotations.Nullable;

/** Lets a test on the client inject its server's own handle, such as a management client. */
public final class ServerHandles implements ResourceProvider {
    @Inject
    private Instance<BridgeContainer> entry;

    /** The enricher asks for the value straight after the question, and does not tell the type again. */
    private @Nullable Object found;

    @Override
    public boolean canProvide(Class<?> type) {
        found = Optional.ofNullable(entry.get())
                .filter(any -> !type.getName().matches("(javax?|org\\.jboss\\.arquillian)\\..*"))
                .map(BridgeContainer::container)
                .filter(SelectedContainer::isStarted)
                .flatMap(container -> container.handle(type))
                .orElse(null);
        return found != null;
    }

    @Override
    public @Nullable Object lookup(ArquillianResource resource, Annotation... qualifiers) {
        return found;
    }
}
