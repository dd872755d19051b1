package dev.berth.core.internal.descriptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A user's class path, system properties and environment, with adapters that only declare settings. */
final class Project {
    static final Setting<Integer> PORT =
            Setting.of("httpPort", SettingType.PORT, "A port.").withDefault(0).withOlderNames("remoteServerHttpPort");
    static final Setting<String> TITLE = Setting.of("title", SettingType.TEXT, "Any text.");
    static final Setting<Boolean> DEBUG = Setting.of("debug", SettingType.BOOLEAN, "A switch.");
    static final Setting<List<String>> ARGUMENTS = Setting.of("arguments", SettingType.ARGUMENTS, "A command line.");
    static final Setting<Integer> PIN =
            Setting.of("pin", SettingType.integerFrom(0), "A secret.").asSecret();

    private final Path root;
    private final Map<String, String> properties = new HashMap<>();
    private final Map<String, String> environment = new HashMap<>();
    private List<String> adapterIds = List.of("alpha-remote");

    Project(Path root) {
        this.root = root;
    }

    static String container(String qualifier, String attributes, String... namesAndValues) {
        StringBuilder xml =
                new StringBuilder("<container qualifier='" + qualifier + "' " + attributes + "><configuration>");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.append("<property name='%s'>%s</property>".formatted(namesAndValues[i], namesAndValues[i + 1]));
        }
        return xml + "</configuration></container>";
    }

    /** Writes a descriptor in which the first of the given lines is line 2. */
    Project descriptor(String... lines) {
        return file("arquillian.xml", "<arquillian>\n" + String.join("\n", lines) + "\n</arquillian>");
    }

    Project file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    Project file(String name, byte[] bytes) {
        try {
            Files.write(root.resolve(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Project property(String name, String value) {
        properties.put(name, value);
        return this;
    }

    Project variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    Project adapters(String... ids) {
        adapterIds = List.of(ids);
        return this;
    }

    RunPlan plan() {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            return Planner.plan(
                    new DescriptorEnvironment(loader, properties, environment),
                    adapterIds.stream().<Adapter>map(Declaring::new).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    RunPlan.ContainerPlan selected() {
        assertThat(plan().containers()).hasSize(1);
        return plan().containers().get(0);
    }

    <T> T value(Setting<T> setting) {
        return selected().settings().get(setting);
    }

    String error() {
        Throwable thrown = catchThrowable(this::plan);
        assertThat(thrown).isInstanceOf(ConfigurationException.class);
        return thrown.getMessage();
    }

    private record Declaring(String id) implements Adapter {
        @Override
        public Mode mode() {
            return Mode.REMOTE;
        }

        @Override
        public Set<Capability> capabilities() {
            return Set.of();
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(PORT, TITLE, DEBUG, ARGUMENTS, PIN, Setting.ignored("legacy", "Nothing needs it."));
        }

        @Override
        public Container create(ContainerRequest request) {
            throw new AssertionError("Planning must create no container");
        }
    }
}
