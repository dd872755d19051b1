package dev.berth.support.process;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Launches the small programs of this module, which need no other jar. */
final class HelperJvm {
    private HelperJvm() {}

    static ProcessBuilder builder(Path javaHome, List<String> flags, Class<?> main, List<String> arguments)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(ServerJvm.executableIn(javaHome).toString(), "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(flags);
        try {
            Path jar = Path.of(
                    main.getProtectionDomain().getCodeSource().getLocation().toURI());
            command.addAll(List.of("-cp", jar.toString(), main.getName()));
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}
