package dev.berth.runs.tomcat;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class ManagedTomcatTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "tomcat-managed";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("serverConfig", "absent.xml");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
