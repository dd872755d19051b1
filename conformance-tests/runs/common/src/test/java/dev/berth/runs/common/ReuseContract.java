package dev.berth.runs.common;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.core.BerthContainer;
import dev.berth.core.internal.shared.WarmServers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a managed adapter gets from the toolkit: later runs find the server and its handle. */
public abstract class ReuseContract {
    protected abstract String adapter();

    protected abstract Map<String, String> settings();

    /** Asks through the server's handle, and returns an answer that names the deployment {@code reused}. */
    protected abstract String askHandle(BerthContainer container);

    @Test
    void aLaterRunGetsTheSameServerAndItsHandle() {
        Map<String, String> properties = new HashMap<>(Map.of("berth.reuse", "true"));
        settings()
                .forEach((name, value) ->
                        properties.put("arq.container." + adapter() + ".configuration." + name, value));
        properties.forEach(System::setProperty);
        try {
            List<Set<Long>> processes = new ArrayList<>();
            for (String marker : List.of("first", "second")) {
                try (RunningServer server = new RunningServer(adapter(), Map.of())) {
                    assertThat(RunningServer.marker(server.deploy("reused.war", marker)))
                            .isEqualTo(marker);
                    assertThat(askHandle(server.container)).contains("reused");
                }
                processes.add(ProcessHandle.current()
                        .descendants()
                        .map(ProcessHandle::pid)
                        .collect(toSet()));
            }

            assertThat(processes.get(0)).hasSizeGreaterThan(1).isEqualTo(processes.get(1));
        } finally {
            properties.keySet().forEach(System::clearProperty);
            WarmServers.stop(Path.of(""));
        }
    }
}
