package dev.berth.runs.wildfly;

import java.util.Map;

class WildFly35ConformanceTest extends WildFlyConformanceTest {
    @Override
    protected Map<String, String> settings() {
        return Map.of("version", "35.0.1.Final");
    }
}
