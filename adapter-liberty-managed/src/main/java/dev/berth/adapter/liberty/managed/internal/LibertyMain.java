package dev.berth.adapter.liberty.managed.internal;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * The server's process: Liberty, and a thread that passes on two requests which come as files. Liberty's own watch for
 * changed files would wait a fifth of a second at each deployment and at each removal.
 */
public final class LibertyMain {
    static final String CHANGED = "workarea/berth-changed";
    static final String LISTENING = "workarea/berth-listening";
    static final String STOP = "workarea/berth-stop";

    private static final long PAUSE_MILLIS = 4;

    private LibertyMain() {}

    /** Takes the server's folder. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        Path server = Path.of(arguments[0]);
        Thread messenger = new Thread(() -> passOn(server), "berth-requests");
        messenger.setDaemon(true);
        messenger.start();
        Class.forName("com.ibm.ws.kernel.boot.cmdline.EnvCheck")
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[] {String.valueOf(server.getFileName())});
    }

    private static void passOn(Path server) {
        File changed = server.resolve(CHANGED).toFile();
        File stop = server.resolve(STOP).toFile();
        while (!stop.exists()) {
            if (changed.delete()) {
                readConfiguration();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
        System.exit(0);
    }

    private static void readConfiguration() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("WebSphere:service=com.ibm.ws.kernel.filemonitor.FileNotificationMBean"),
                            "processConfigurationChanges",
                            null,
                            null);
        } catch (JMException | RuntimeException e) {
            System.err.println("Berth could not have the configuration read: " + e);
        }
    }
}
