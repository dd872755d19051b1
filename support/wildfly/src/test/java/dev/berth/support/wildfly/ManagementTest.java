package dev.berth.support.wildfly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.Settings;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.Operation;
import org.jboss.dmr.ModelNode;
import org.junit.jupiter.api.Test;

/** A real server would take five minutes to show this. */
class ManagementTest {

    @Test
    void theServerIsToldALimitLongerThanItsOwn() {
        List<ModelNode> sent = new ArrayList<>();
        ModelControllerClient client = (ModelControllerClient) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ModelControllerClient.class},
                (proxy, method, arguments) -> {
                    sent.add(((Operation) arguments[0]).getOperation());
                    throw new UnsupportedOperationException("only listens");
                });
        Management management = new Management(client, Settings.defaults().with(WildFlySettings.DEPLOY_TIMEOUT, "900"));

        assertThatThrownBy(() -> management.find(Management.operation("deploy", "deployment", "slow.war")))
                .hasStackTraceContaining("only listens");

        assertThat(sent)
                .extracting(operation ->
                        operation.get("operation-headers", "blocking-timeout").asInt())
                .containsExactly(900);
    }
}
