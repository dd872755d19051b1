package example;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class JettyConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "jetty-managed";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("javaVmArguments", "-XX:NoSuchFlag");
    }

    @Override
    protected int cycles() {
        return 20;
    }
}
