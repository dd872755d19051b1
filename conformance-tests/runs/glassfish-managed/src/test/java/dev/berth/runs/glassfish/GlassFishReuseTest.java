package dev.berth.runs.glassfish;

import dev.berth.core.BerthContainer;
import dev.berth.runs.common.ReuseContract;
import dev.berth.support.glassfish.GlassFishAdmin;
import java.util.Map;

class GlassFishReuseTest extends ReuseContract {
    @Override
    protected String adapter() {
        return "glassfish-managed";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("enableDerby", "false");
    }

    @Override
    protected String askHandle(BerthContainer container) {
        return container
                .handle(GlassFishAdmin.class)
                .orElseThrow()
                .run("list-applications", "server", Map.of("type", "web"));
    }
}
