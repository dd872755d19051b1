package dev.berth.runs.liberty;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class ManagedLibertyTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "liberty-managed";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("serverXml", "absent.xml");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
