package dev.berth.runs.glassfish;

import dev.berth.conformance.ManagedChecks;
import java.util.List;

class GlassFishProcessTest extends ManagedChecks {
    @Override
    protected String adapterId() {
        return "glassfish-managed";
    }

    @Override
    protected List<String> portSettings() {
        return List.of("adminPort", "httpPort", "httpsPort");
    }
}
