package dev.berth.conformance;

import static java.util.stream.Collectors.toSet;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;

/** What this JVM holds at one moment. */
record Footprint(Set<Thread> threads, Set<Long> processes, long openFiles) {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    static Footprint now() {
        return new Footprint(
                Thread.getAllStackTraces().keySet(),
                ProcessHandle.current().descendants().map(ProcessHandle::pid).collect(toSet()),
                // Windows does not tell.
                ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                        ? unix.getOpenFileDescriptorCount()
                        : 0);
    }

    List<Thread> newThreads() {
        return now().threads.stream()
                .filter(thread -> !threads.contains(thread))
                .toList();
    }

    /** The new threads that would keep the JVM from ending, once they have had time to end. */
    List<Thread> newUserThreads() throws InterruptedException {
        List<Thread> found =
                newThreads().stream().filter(thread -> !thread.isDaemon()).toList();
        for (Thread thread : found) {
            thread.join(PATIENCE.toMillis() / found.size() + 1);
        }
        return found.stream().filter(Thread::isAlive).toList();
    }

    /** The present footprint, once the threads that a burst has added to a server's pool have had time to end. */
    Footprint settled(int slack, Duration idleTime) throws InterruptedException {
        long deadline = System.nanoTime() + idleTime.toNanos();
        while (now().threads.size() > threads.size() + slack && deadline - System.nanoTime() > 0) {
            for (Thread thread : newThreads().stream().limit(1).toList()) {
                thread.join(1_000);
            }
        }
        return now();
    }

    List<Long> newProcesses() {
        return now().processes.stream().filter(pid -> !processes.contains(pid)).toList();
    }

    /** A server's caches hold loaders softly, which is no leak. The JVM clears them before it refuses an allocation. */
    private static void clearSoftReferences() {
        long length = Runtime.getRuntime().maxMemory() / Long.BYTES + 1;
        try {
            Array.newInstance(long.class, (int) Math.min(length, Integer.MAX_VALUE - 8));
        } catch (OutOfMemoryError expected) {
            // Nothing was allocated.
        }
    }

    /** Collects garbage, and counts the class loaders whose copy of a class still has an instance. */
    static long copiesOf(Class<?> type) throws JMException {
        clearSoftReferences();
        Object histogram = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        return histogram
                .toString()
                .lines()
                .filter(line -> line.endsWith(" " + type.getName()))
                .count();
    }
}
