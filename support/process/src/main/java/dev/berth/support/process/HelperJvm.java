package dev.berth.support.process;

import dev.berth.spi.internal.shared.CodeLocations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Launches the small programs of this module, which need no other jar. */
final class HelperJvm {
    private HelperJvm() {}

    static ProcessBuilder builder(Path javaHome, List<String> flags, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(ServerJvm.executableIn(javaHome).toString(), "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(flags);
        command.addAll(List.of("-cp", CodeLocations.of(main).toString(), main.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}
