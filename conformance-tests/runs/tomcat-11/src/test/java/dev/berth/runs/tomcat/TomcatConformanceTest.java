package dev.berth.runs.tomcat;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class TomcatConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "tomcat-embedded";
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
