package dev.berth.support.process;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.spi.internal.shared.CodeLocations;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The JVM of a server: which one it is, and the flags that every server gets. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ServerJvm {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final Settings settings;
    private final Path home;
    private @Nullable ClassSharing sharing;

    /**
     * Finds the JVM that the settings ask for.
     *
     * @throws ContainerException if there is none
     */
    ServerJvm(Settings settings) {
        this.settings = settings;
        this.home = settings.find(ProcessSettings.JAVA_HOME)
                .orElseGet(ServerJvm::ownHome)
                .toAbsolutePath();
        if (!Files.isRegularFile(executableIn(home))) {
            throw new ContainerException(
                    "javaHome is " + home + ", which has no " + home.relativize(executableIn(home)));
        }
    }

    static Path ownHome() {
        return Path.of(System.getProperty("java.home"));
    }

    static Path executableIn(Path home) {
        return home.resolve("bin").resolve(File.separatorChar == '/' ? "java" : "java.exe");
    }

    /** Returns the jar or folder of a class of the adapter or its libraries, which the server's JVM is to load too. */
    public static Path locationOf(Class<?> type) {
        return CodeLocations.of(type);
    }

    /** Returns the JDK's folder. */
    public Path home() {
        return home;
    }

    /** Returns the JDK's release, such as 17. */
    public int feature() {
        try {
            Matcher version =
                    Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
            return version.find()
                    ? Integer.parseInt(version.group(1))
                    : Runtime.version().feature();
        } catch (IOException untold) {
            return Runtime.version().feature();
        }
    }

    /** Returns the start of the command for a short-lived tool of the server. */
    public List<String> toolCommand() {
        return new ArrayList<>(List.of(executableIn(home).toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    }

    /**
     * Returns the executable and all flags: Berth's, the server's own, and last the user's. Add the main class to it.
     *
     * @param installation the folder or jar of the server's classes, for which Berth keeps a class data archive
     * @param folder the run's private folder
     * @param ports gives the debugger its port
     */
    public List<String> serverCommand(List<String> serverFlags, Path installation, Path folder, PortAllocator ports) {
        List<String> command = serverCommand(serverFlags, folder, ports);
        if (ClassSharing.isPossible(home, settings.get(ProcessSettings.VM_ARGUMENTS), command)) {
            sharing = new ClassSharing(home, installation, folder);
            command.addAll(1, sharing.flags());
        }
        return command;
    }

    /** As {@link #serverCommand(List, Path, Path, PortAllocator)}, for a server whose classes lie elsewhere in each run. */
    public List<String> serverCommand(List<String> serverFlags, Path folder, PortAllocator ports) {
        List<String> chosen = new ArrayList<>(serverFlags);
        chosen.addAll(settings.get(ProcessSettings.VM_ARGUMENTS));
        List<String> command = new ArrayList<>(List.of(executableIn(home).toString()));
        // A test server lives too briefly for the optimizing compiler or a concurrent collector to pay off.
        command.add("-XX:TieredStopAtLevel=1");
        if (chosen.stream().noneMatch(flag -> flag.matches("-XX:\\+Use\\w+GC"))) {
            command.add("-XX:+UseSerialGC");
        }
        command.add("-XX:+ExitOnOutOfMemoryError");
        command.add("-Djava.io.tmpdir=" + temporaryFolderIn(folder));
        if (settings.get(ProcessSettings.ASSERTIONS)) {
            command.add("-ea");
        }
        if (wantsDebugger()) {
            command.add(debugAgent(ports));
        }
        if (chosen.stream().noneMatch(CoverageAgent::isAgent)) {
            CoverageAgent.ofThisJvm().ifPresent(command::add);
        }
        command.addAll(chosen);
        return command;
    }

    void endedGracefully() {
        Optional.ofNullable(sharing).ifPresent(ClassSharing::keep);
    }

    /** A debugger may hold all threads for as long as it likes. */
    boolean isDebugged() {
        return wantsDebugger()
                || settings.get(ProcessSettings.VM_ARGUMENTS).stream()
                        .anyMatch(flag -> flag.matches("-(agentlib:|Xrun)jdwp.*"));
    }

    private boolean wantsDebugger() {
        return settings.get(ProcessSettings.DEBUG)
                || System.getProperty("berth.debug", "false").matches("(?i)true|");
    }

    private String debugAgent(PortAllocator ports) {
        String address = PortAllocator.LOOPBACK + ":"
                + (settings.isSet(ProcessSettings.DEBUG_PORT)
                        ? ports.of(settings, ProcessSettings.DEBUG_PORT)
                        : ports.preferring(settings.get(ProcessSettings.DEBUG_PORT), "debugger"));
        boolean waits = settings.get(ProcessSettings.DEBUG_SUSPEND);
        LOG.log(
                Level.INFO,
                () -> "Berth: the server " + (waits ? "waits" : "listens") + " for a debugger at " + address);
        return "-agentlib:jdwp=transport=dt_socket,server=y,suspend=" + (waits ? "y" : "n") + ",address=" + address;
    }

    private static Path temporaryFolderIn(Path folder) {
        try {
            return Files.createDirectories(folder.resolve("java-tmp"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
