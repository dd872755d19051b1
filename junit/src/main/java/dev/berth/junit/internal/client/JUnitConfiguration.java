package dev.berth.junit.internal.client;

import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.junit.internal.Injectors;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestLibraries;
import dev.berth.runtime.internal.Client;
import dev.berth.runtime.internal.Companion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
record JUnitConfiguration(Map<String, String> parameters, List<String> supportClasses) {

    // A context can be asked for a parameter but not for all of them, and a launcher may set some that no file has.
    private static final List<String> JUPITER_KEYS = Stream.of(
                    "conditions.deactivate",
                    "displayname.generator.default",
                    "extensions.autodetection.enabled",
                    "extensions.autodetection.include",
                    "extensions.autodetection.exclude",
                    "extensions.testinstantiation.extensioncontextscope.default",
                    "extensions.store.close.autocloseable.enabled",
                    "testinstance.lifecycle.default",
                    "tempdir.cleanup.mode.default",
                    "tempdir.factory.default",
                    "params.displayname.default",
                    "params.displayname.argument.maxlength",
                    "params.argumentCountValidation",
                    "execution.timeout.mode",
                    "execution.timeout.thread.mode.default",
                    "execution.timeout.default",
                    "execution.timeout.testable.method.default",
                    "execution.timeout.test.method.default",
                    "execution.timeout.testtemplate.method.default",
                    "execution.timeout.testfactory.method.default",
                    "execution.timeout.lifecycle.method.default",
                    "execution.timeout.beforeall.method.default",
                    "execution.timeout.beforeeach.method.default",
                    "execution.timeout.aftereach.method.default",
                    "execution.timeout.afterall.method.default")
            .map(key -> "junit.jupiter." + key)
            .toList();

    // What -Dslow=true has switched on for the build stays on in a server whose JVM was not given that flag.
    private static final String SWITCHES = "*.EnabledIfSystemPropertyCondition,*.EnabledIfEnvironmentVariableCondition";

    // Order and concurrency are the client's business.
    private static final Pattern CLIENT_ONLY =
            Pattern.compile("junit\\.jupiter\\.(test(class|method)\\.order|execution\\.parallel)\\..*");

    static JUnitConfiguration of(ExtensionContext context) {
        ClassLoader loader = context.getRequiredTestClass().getClassLoader();
        Set<String> keys = new TreeSet<>(JUPITER_KEYS);
        keys.addAll(keysOf(loader, "junit-platform.properties"));
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("junit.")
                        || TestLibraries.COMPANIONS.stream()
                                .anyMatch(companion -> key.startsWith(Client.PREFIX + companion.name() + ".")))
                .forEach(keys::add);
        keys.removeIf(CLIENT_ONLY.asMatchPredicate());
        Map<String, String> parameters = new LinkedHashMap<>();
        keys.forEach(key -> context.getConfigurationParameter(key).ifPresent(value -> parameters.put(key, value)));

        parameters.merge(
                "junit.jupiter.conditions.deactivate",
                SWITCHES,
                (own, switches) -> own.strip().equals("*") ? own : own + "," + switches);
        List<String> classes = new ArrayList<>();
        Stream.of("junit.jupiter.displayname.generator.default", "junit.jupiter.tempdir.factory.default")
                .filter(parameters::containsKey)
                .forEach(key -> classes.add(parameters.getOrDefault(key, "").strip()));
        if (Boolean.parseBoolean(parameters
                .getOrDefault("junit.jupiter.extensions.autodetection.enabled", "")
                .strip())) {
            classes.addAll(keysOf(loader, TestClasses.EXTENSION_SERVICES));
        }
        return new JUnitConfiguration(parameters, classes);
    }

    JUnitConfiguration with(Injectors injectors, RunPlan plan) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        all.putAll(injectors.describe(plan.extensions()));
        for (Companion companion : TestLibraries.COMPANIONS) {
            plan.extensions()
                    .apply(companion.name())
                    .forEach((name, value) -> all.put(Client.PREFIX + companion.name() + "." + name, value));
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
