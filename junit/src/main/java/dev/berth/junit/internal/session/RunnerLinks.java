package dev.berth.junit.internal.session;

import dev.berth.core.internal.shared.util.Stopwatch;
import dev.berth.junit.internal.deployment.InstalledArchive;
import dev.berth.junit.internal.transport.Channel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Makes the links of one run. All links into one server share its allowance of requests that wait there. */
public final class RunnerLinks {
    private final Stopwatch stopwatch;
    private final Duration patience;
    private final Map<List<Object>, Semaphore> spareRequests = new ConcurrentHashMap<>();

    public RunnerLinks(Stopwatch stopwatch, Duration patience) {
        this.stopwatch = stopwatch;
        this.patience = patience;
    }

    RunnerLink to(InstalledArchive archive, Channel channel) {
        Semaphore spare = spareRequests.computeIfAbsent(
                List.of(archive.container(), channel.getClass()), absent -> new Semaphore(channel.spareRequests()));
        return new RunnerLink(archive, channel, spare, stopwatch, patience);
    }
}
