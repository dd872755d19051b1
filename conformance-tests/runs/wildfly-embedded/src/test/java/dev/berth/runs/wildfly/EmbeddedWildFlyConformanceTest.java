package dev.berth.runs.wildfly;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class EmbeddedWildFlyConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "wildfly-embedded";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("version", "39.0.1.Final");
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("serverConfig", "no-such.xml");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
