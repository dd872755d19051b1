package dev.berth.runs.weld;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class WeldConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "weld-embedded";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("serverPackages", "no.such.library");
    }

    @Override
    protected int cycles() {
        return Boolean.getBoolean("build.full") ? 200 : 20;
    }
}
