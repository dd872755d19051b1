package dev.berth.runs.wildfly;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class WildFlyConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "wildfly-managed";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("version", "39.0.1.Final");
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("jbossArguments", "--no-such-option");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
