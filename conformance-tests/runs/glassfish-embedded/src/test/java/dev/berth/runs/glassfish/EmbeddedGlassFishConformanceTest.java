package dev.berth.runs.glassfish;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class EmbeddedGlassFishConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "glassfish-embedded";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("configurationXml", "no-such.xml");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
