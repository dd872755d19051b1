package dev.berth.runs.jetty;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class JettyConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "jetty-embedded";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("mimeTypes", "js");
    }

    @Override
    protected int cycles() {
        return 50;
    }
}
