package dev.berth.junit.internal.session;

import static java.util.stream.Collectors.joining;

import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestLibraries;
import dev.berth.junit.internal.sides.Injectors;
import dev.berth.junit.internal.sides.Side;
import dev.berth.runtime.internal.shared.ClientContext;
import dev.berth.runtime.internal.shared.ServerFeature;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The client's JUnit configuration, so that Jupiter in the container has the same.
 *
 * @param supportClasses the classes that the configuration names, which the container needs too
 */
public record JUnitConfiguration(Map<String, String> parameters, List<String> supportClasses) {

    // Order and concurrency are the client's business.
    private static final Pattern CLIENT_ONLY =
            Pattern.compile("junit\\.jupiter\\.(test(class|method)\\.order|execution\\.parallel)\\..*");

    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}\\d_$.]+");

    public static JUnitConfiguration of(ExtensionContext context) {
        ClassLoader loader = context.getRequiredTestClass().getClassLoader();
        Set<String> keys = new TreeSet<>(JupiterInternals.configurationKeys(context));
        // Other system properties go to a server only as PropertyChoice allows.
        keys.removeIf(key -> System.getProperty(key) != null && !isForTests(key));
        keys.addAll(keysOf(loader, "junit-platform.properties"));
        keys.removeIf(CLIENT_ONLY.asMatchPredicate());
        Map<String, String> parameters = new LinkedHashMap<>();
        keys.forEach(key -> context.getConfigurationParameter(key).ifPresent(value -> parameters.put(key, value)));

        String deactivated = parameters.getOrDefault(Conditions.DEACTIVATE, "").strip();
        parameters.put(Conditions.DEACTIVATED_BY_USER, deactivated);
        parameters.put(
                Conditions.DEACTIVATE,
                deactivated.equals("*") ? deactivated : Conditions.LEFT_TO_THE_CLIENT + "," + deactivated);
        List<String> classes = new ArrayList<>();
        parameters.forEach((key, value) -> {
            if (key.startsWith("junit.jupiter.")
                    && CLASS_NAME.matcher(value.strip()).matches()
                    && loader.getResource(value.strip().replace('.', '/') + ".class") != null) {
                classes.add(value.strip());
            }
        });
        if (Boolean.parseBoolean(parameters
                .getOrDefault("junit.jupiter.extensions.autodetection.enabled", "")
                .strip())) {
            classes.addAll(keysOf(loader, TestClasses.EXTENSION_SERVICES));
        }
        return new JUnitConfiguration(parameters, classes);
    }

    private static boolean isForTests(String key) {
        return key.startsWith("junit.")
                || TestLibraries.FEATURES.stream()
                        .anyMatch(feature -> key.startsWith(ClientContext.PREFIX + feature.name() + "."));
    }

    /** The parameters of one class, whose container must pass over the lifecycle methods that run on the client. */
    public Map<String, String> parametersWith(List<Method> pinned) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        all.put(Side.PINNED, pinned.stream().map(Method::toString).distinct().collect(joining("\n")));
        return all;
    }

    public JUnitConfiguration with(Injectors injectors, RunPlan plan) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        all.putAll(injectors.describe(plan.extensions()));
        for (ServerFeature feature : TestLibraries.FEATURES) {
            Map<String, String> properties = plan.extensions().apply(feature.name());
            properties.forEach((name, value) -> all.put(ClientContext.PREFIX + feature.name() + "." + name, value));
            all.put(ClientContext.PREFIX + feature.name(), String.join("\n", properties.keySet()));
        }
        return new JUnitConfiguration(
                all,
                Stream.concat(
                                supportClasses.stream(),
                                injectors.all().stream()
                                        .map(injector -> injector.getClass().getName()))
                        .toList());
    }

    /** A service file reads as properties that have no values. */
    private static Set<String> keysOf(ClassLoader loader, String resource) {
        Properties properties = new Properties();
        loader.resources(resource).forEach(url -> {
            try (InputStream in = url.openStream()) {
                properties.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + url, e);
            }
        });
        return new TreeSet<>(properties.stringPropertyNames());
    }
}
