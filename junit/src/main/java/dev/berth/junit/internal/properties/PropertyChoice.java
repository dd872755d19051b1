package dev.berth.junit.internal.properties;

import static java.util.stream.Collectors.toSet;

import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.spi.Adapter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Decides which of this JVM's system properties go to which container. */
public final class PropertyChoice {
    private static final String NAMED = "named";
    private static final String ANY = "*";

    /** The properties to send, and the names of those whose value beats the server's own. */
    public record Chosen(Map<String, String> properties, Set<String> overriding) {}

    private final RunPlan plan;
    private final Predicate<String> isGiven;

    /** Must be made before any container starts. */
    public PropertyChoice(RunPlan plan) {
        this.plan = plan;
        // An embedded server fills this JVM with properties that would mislead another server.
        boolean hasEmbedded =
                plan.containers().stream().anyMatch(each -> each.adapter().mode() == Adapter.Mode.EMBEDDED);
        this.isGiven = hasEmbedded ? System.getProperties().stringPropertyNames()::contains : name -> true;
    }

    /** Chooses for one class in one container, given the string constants of the test's code. */
    public Chosen forTest(String qualifier, Class<?> testClass, Set<String> texts) {
        RunPlan.ContainerPlan container = plan.container(qualifier);
        if (container.adapter().mode() == Adapter.Mode.EMBEDDED) {
            return new Chosen(Map.of(), Set.of());
        }
        List<String> wishes = plan.engine()
                .find(EngineSettings.FORWARDED_PROPERTIES)
                .orElse(mayBeForeign(container) ? List.of(NAMED) : List.of(NAMED, ANY));
        Set<String> conditions = ConditionNames.in(testClass);
        Map<String, String> properties = new TreeMap<>();
        for (String name : System.getProperties().stringPropertyNames()) {
            PropertyOwner owner = PropertyOwner.of(name);
            boolean isNamed = conditions.contains(name) || (owner != PropertyOwner.CLIENT && texts.contains(name));
            if (wishes.stream().anyMatch(wish -> wish.equals(NAMED) ? isNamed : covers(wish, name, owner))) {
                Optional.ofNullable(System.getProperty(name)).ifPresent(value -> properties.put(name, value));
            }
        }
        Set<String> overriding = properties.keySet().stream()
                .filter(name -> PropertyOwner.of(name) == PropertyOwner.USER)
                .filter(name -> conditions.contains(name) || texts.contains(name) || wishes.contains(name))
                .collect(toSet());
        return new Chosen(properties, overriding);
    }

    private boolean covers(String wish, String name, PropertyOwner owner) {
        if (wish.equals(ANY)) {
            return owner == PropertyOwner.USER && isGiven.test(name);
        }
        return wish.endsWith(ANY)
                ? owner != PropertyOwner.CLIENT && name.startsWith(wish.substring(0, wish.length() - 1))
                : wish.equals(name);
    }

    /** A managed adapter can be told to use a server that it finds running. */
    private static boolean mayBeForeign(RunPlan.ContainerPlan container) {
        return container.adapter().mode() == Adapter.Mode.REMOTE
                || container.adapter().settings().stream()
                        .filter(setting -> setting.isNamed("allowConnectingToRunningServer"))
                        .anyMatch(setting -> container.settings().find(setting).equals(Optional.of(true)));
    }
}
