package dev.berth.runs.liberty;

import dev.berth.core.BerthContainer;
import dev.berth.runs.common.ReuseContract;
import dev.berth.support.liberty.LibertyAdmin;
import java.util.Map;

class LibertyReuseTest extends ReuseContract {
    @Override
    protected String adapter() {
        return "liberty-managed";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("serverXml", "src/test/servers/small/server.xml");
    }

    @Override
    protected String askHandle(BerthContainer container) {
        return container.handle(LibertyAdmin.class).orElseThrow().log();
    }
}
