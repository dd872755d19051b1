package dev.berth.conformance;

import static java.util.stream.Collectors.toSet;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Set;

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
}
