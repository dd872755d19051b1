package dev.berth.runs.glassfish;

import dev.berth.runs.common.ManagedChecks;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GlassFishProcessTest extends ManagedChecks {
    @Override
    protected String adapter() {
        return "glassfish-managed";
    }

    @Test
    void restartsTenTimesWhileTheUsualPortsAreTaken() throws IOException {
        restart(10, Map.of());
    }

    @Override
    protected List<String> portSettings() {
        return List.of("adminPort", "httpPort", "httpsPort");
    }
}
