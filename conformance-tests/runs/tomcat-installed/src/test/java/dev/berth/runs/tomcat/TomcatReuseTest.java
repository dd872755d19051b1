package dev.berth.runs.tomcat;

import dev.berth.core.BerthContainer;
import dev.berth.runs.common.ReuseContract;
import dev.berth.support.tomcat.TomcatManager;
import java.util.Map;

class TomcatReuseTest extends ReuseContract {
    @Override
    protected String adapter() {
        return "tomcat-managed";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of();
    }

    @Override
    protected String askHandle(BerthContainer container) {
        return container.handle(TomcatManager.class).orElseThrow().run("list", Map.of());
    }
}
