package dev.berth.runs.wildfly;

import dev.berth.runs.common.ManagedChecks;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WildFlyProcessTest extends ManagedChecks {
    @Override
    protected String adapter() {
        return "wildfly-managed";
    }

    @Test
    void restartsTenTimesWhileTheUsualPortsAreTaken() throws IOException {
        restart(10, Map.of("serverConfig", "standalone-load-balancer.xml"));
    }

    @Override
    protected List<String> portSettings() {
        return List.of("managementPort", "port");
    }
}
