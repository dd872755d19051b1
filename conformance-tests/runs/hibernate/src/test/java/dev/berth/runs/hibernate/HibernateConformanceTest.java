package dev.berth.runs.hibernate;

import dev.berth.conformance.ConformanceKit;
import java.util.Map;

class HibernateConformanceTest extends ConformanceKit {
    @Override
    protected String adapterId() {
        return "hibernate-embedded";
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("url", "jdbc:nothing:secret");
    }

    @Override
    protected int cycles() {
        return 50;
    }
}
