package dev.berth.runs.liberty;

import dev.berth.conformance.ManagedChecks;
import java.util.List;
import java.util.Map;

class LibertyProcessTest extends ManagedChecks {
    @Override
    protected String adapterId() {
        return "liberty-managed";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("serverXml", "src/test/servers/small/server.xml");
    }

    @Override
    protected List<String> portSettings() {
        return List.of("httpPort");
    }
}
