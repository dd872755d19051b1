package dev.berth.gradle;

import dev.berth.spi.internal.shared.BuildOutput;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.process.CommandLineArgumentProvider;

/** The system properties of a test JVM. A change of the WAR or of a property runs the tests again. */
@API(status = API.Status.INTERNAL)
public abstract class TestArguments implements CommandLineArgumentProvider {
    /** Called by Gradle. */
    public TestArguments() {}

    /** The folder for logs and reports. */
    @Internal
    public abstract DirectoryProperty getBuildFolder();

    /** What a class without a deployment method deploys. */
    @Classpath
    public abstract RegularFileProperty getWar();

    /** The properties of the command line, which Gradle would keep from the tests. */
    @Input
    public abstract MapProperty<String, String> getForwarded();

    @Override
    public Iterable<String> asArguments() {
        Map<String, String> properties = new TreeMap<>(getForwarded().get());
        properties.put(
                BuildOutput.FOLDER_PROPERTY, getBuildFolder().get().getAsFile().getPath());
        properties.put(BuildOutput.WAR_PROPERTY, getWar().get().getAsFile().getPath());
        return properties.entrySet().stream()
                .map(property -> "-D" + property.getKey() + "=" + property.getValue())
                .toList();
    }
}
