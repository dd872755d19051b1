package dev.berth.support.wildfly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SocketBindingsTest {

    private final PortAllocator ports = new PortAllocator();
    private final XmlFile config = Configurations.of("""
            <http-interface><socket-binding http='management-http'/></http-interface>
            <http-listener socket-binding='http'/>
            <socket-binding-group port-offset='${jboss.socket.binding.port-offset:0}'>
              <socket-binding name='http' port='${jboss.http.port:8080}'/>
              <socket-binding name='management-http' port='9990'/>
            </socket-binding-group>""");

    @AfterEach
    void release() {
        ports.release();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Test
    void allBindingsMoveByOneOffset() {
        SocketBindings bindings = new SocketBindings(config, Settings.defaults(), new Expressions(List.of()));

        int offset = bindings.assign(ports);

        assertThat(bindings.managementPort()).hasValue(9990 + offset);
        assertThat(Configurations.attributes(config, "socket-binding-group", "port-offset"))
                .containsExactly(String.valueOf(offset));
    }

    @Test
    void aPortThatIsChosenByItsPropertyDoesNotMove() throws IOException {
        int port = freePort();

        new SocketBindings(config, Settings.defaults(), new Expressions(List.of("-Djboss.http.port=" + port)))
                .assign(ports);

        assertThat(Configurations.attributes(config, "socket-binding", "port")).contains(String.valueOf(port));
        assertThat(Configurations.attributes(config, "socket-binding", "fixed-port"))
                .containsExactly("", "true", "");
    }

    @Test
    void aChosenPortThatIsTakenNamesItsSetting() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Settings settings =
                    Settings.defaults().with(WildFlySettings.MANAGEMENT_PORT, String.valueOf(taken.getLocalPort()));

            assertThatThrownBy(() -> new SocketBindings(config, settings, new Expressions(List.of())).assign(ports))
                    .hasMessageContaining("managementPort");
        }
    }
}
