package dev.berth.support.process;

import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apiguardian.api.API;

/** The settings of every server that runs in a process of its own. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ProcessSettings {
    /** The JDK. */
    public static final Setting<Path> JAVA_HOME = Setting.of(
            "javaHome", SettingType.PATH, "The JDK that runs the server, instead of the one that runs the tests.");
    /** The JVM's flags. */
    public static final Setting<List<String>> VM_ARGUMENTS = Setting.of(
                    "javaVmArguments",
                    SettingType.ARGUMENTS,
                    "Further flags for the server's JVM, which beat Berth's own.")
            .withDefault(List.of());
    /** The limit of a start. */
    public static final Setting<Duration> STARTUP_TIMEOUT = Setting.of(
                    "startupTimeoutInSeconds", SettingType.SECONDS, "How long the server may take to boot.")
            .withDefault(Duration.ofMinutes(2));

    static final Setting<Duration> STOP_TIMEOUT = Setting.of(
                    "stopTimeoutInSeconds",
                    SettingType.SECONDS,
                    "How long the server may take to shut down before it is killed.")
            .withDefault(Duration.ofSeconds(60));
    static final Setting<Duration> FREEZE_TIMEOUT = Setting.of(
                    "freezeTimeoutInSeconds",
                    SettingType.SECONDS,
                    "How long a running server may give no answer at all before it is killed. Off while it can be debugged.")
            .withDefault(Duration.ofSeconds(45));
    static final Setting<Boolean> OUTPUT_TO_CONSOLE = Setting.of(
                    "outputToConsole",
                    SettingType.BOOLEAN,
                    "Prints the server's output, beside writing it to `target/berth`.")
            .withDefault(false);
    static final Setting<Boolean> ASSERTIONS = Setting.of(
                    "enableAssertions", SettingType.BOOLEAN, "Enables `assert` in the server's JVM.")
            .withDefault(true);
    static final Setting<Boolean> DEBUG = Setting.of(
                    "debug", SettingType.BOOLEAN, "Lets a debugger attach, on loopback. Also `-Dberth.debug`.")
            .withDefault(false);
    static final Setting<Integer> DEBUG_PORT = Setting.of(
                    "debugPort",
                    SettingType.PORT,
                    "The debugger's port. With 0, or if the default is taken, a free one.")
            .withDefault(8787);
    static final Setting<Boolean> DEBUG_SUSPEND = Setting.of(
                    "debugSuspend", SettingType.BOOLEAN, "With `debug`, waits for the debugger before booting.")
            .withOlderNames("suspend")
            .withDefault(true);
    static final Setting<Boolean> USE_RUNNING_SERVER = Setting.of(
                    "allowConnectingToRunningServer",
                    SettingType.BOOLEAN,
                    "If a server is already on the management port, the usual one unless set, uses that as a remote one.")
            .withDefault(false);

    /** All of them. */
    public static final List<Setting<?>> ALL = List.of(
            JAVA_HOME,
            VM_ARGUMENTS,
            ASSERTIONS,
            OUTPUT_TO_CONSOLE,
            STARTUP_TIMEOUT,
            STOP_TIMEOUT,
            FREEZE_TIMEOUT,
            DEBUG,
            DEBUG_PORT,
            DEBUG_SUSPEND,
            USE_RUNNING_SERVER);

    private ProcessSettings() {}
}
