package dev.berth.runs.glassfish;

import dev.berth.runs.common.ManagedChecks;
import java.util.List;
import java.util.Map;

class GlassFishProcessTest extends ManagedChecks {
    @Override
    protected String adapter() {
        return "glassfish-managed";
    }

    @Override
    protected Map<String, String> lean() {
        return Map.of();
    }

    @Override
    protected List<String> portSettings() {
        return List.of("adminPort", "httpPort", "httpsPort");
    }
}
