package dev.berth.runs.wildfly;

import dev.berth.conformance.ManagedChecks;
import java.util.List;
import java.util.Map;

class WildFlyProcessTest extends ManagedChecks {
    @Override
    protected String adapterId() {
        return "wildfly-managed";
    }

    @Override
    protected Map<String, String> settingsForRestarts() {
        return Map.of("serverConfig", "standalone-load-balancer.xml");
    }

    @Override
    protected List<String> portSettings() {
        return List.of("managementPort", "port");
    }
}
