package dev.berth.runs.wildfly;

import dev.berth.runs.common.ManagedChecks;
import java.util.List;
import java.util.Map;

class WildFlyProcessTest extends ManagedChecks {
    @Override
    protected String adapter() {
        return "wildfly-managed";
    }

    @Override
    protected Map<String, String> lean() {
        return Map.of("serverConfig", "standalone-load-balancer.xml");
    }

    @Override
    protected List<String> portSettings() {
        return List.of("managementPort", "port");
    }
}
