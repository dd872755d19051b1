package example;

import dev.berth.conformance.ManagedChecks;
import java.util.List;

class JettyProcessTest extends ManagedChecks {
    @Override
    protected String adapterId() {
        return "jetty-managed";
    }

    @Override
    protected List<String> portSettings() {
        return List.of("httpPort");
    }
}
