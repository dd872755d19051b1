package dev.berth.runs.glassfish;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class GlassFishConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "glassfish-managed";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("distribution", "glassfish");
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("maxHeapSize", "plenty");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
