package dev.berth.runs.tomcat;

import dev.berth.conformance.ManagedChecks;
import java.util.List;

class TomcatProcessTest extends ManagedChecks {
    @Override
    protected String adapterId() {
        return "tomcat-managed";
    }

    @Override
    protected List<String> portSettings() {
        return List.of("bindHttpPort");
    }
}
