package dev.berth.runtime.internal.shared;

import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What a {@link ServerFeature}'s Jupiter extension, which may be called on both sides, can ask of the client. */
public interface ClientContext {
    /** Holds the client. */
    ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ClientContext.class);

    /** Begins the configuration parameters that stand for the properties of the descriptor's extensions. */
    String PREFIX = "berth.";

    /** There is none in the container, or around a test that is no {@code @BerthTest}. */
    static Optional<ClientContext> of(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(ClientContext.class, ClientContext.class));
    }

    /** The names of an extension's properties in the descriptor, on either side. */
    static Set<String> propertyNames(ExtensionContext context, String qualifier) {
        return of(context)
                .map(client -> client.extension(qualifier).keySet())
                .orElseGet(() -> context.getConfigurationParameter(PREFIX + qualifier).stream()
                        .flatMap(String::lines)
                        .collect(toSet()));
    }

    /** Whether the test runs in a container, and its methods are skipped here. */
    boolean sendsAway(ExtensionContext test);

    /** The properties of an extension in the descriptor. */
    Map<String, String> extension(String qualifier);
}
