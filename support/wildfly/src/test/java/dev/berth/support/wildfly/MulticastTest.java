package dev.berth.support.wildfly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.support.lifecycle.XmlFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class MulticastTest {

    private static final String UDP = "<stack name='udp'><transport type='UDP'/></stack>";
    private static final String TCP = "<stack name='tcp'><transport type='TCP' socket-binding='jgroups-tcp'/>"
            + "<socket-protocol type='MPING'/><protocol type='pbcast.GMS'/></stack>";

    private static XmlFile with(String stacks) {
        return Configurations.of(
                "<subsystem xmlns='urn:jboss:domain:jgroups:9.0'><channel name='ee' stack='udp'/>" + stacks
                        + "</subsystem><subsystem xmlns='urn:jboss:domain:modcluster:6.0'/><socket-binding-group>"
                        + "<socket-binding name='http'/><socket-binding name='mping' multicast-address='230.0.0.4'/>"
                        + "</socket-binding-group>");
    }

    @Test
    void jGroupsFindsItsMembersByTcp() {
        XmlFile config = with(UDP + TCP);

        Multicast.replaceInJGroups(config, 7001, List.of(7000, 7001));

        assertThat(Configurations.attributes(config, "channel", "stack")).containsExactly("tcp");
        assertThat(Configurations.attributes(config, "remote-destination", "port"))
                .containsExactly("7000", "7001");
        assertThat(config.text()).contains("TCPPING").doesNotContain("UDP", "MPING");
    }

    @Test
    void aConfigurationWithUdpAloneIsRefused() {
        assertThatThrownBy(() -> Multicast.replaceInJGroups(with(UDP), 7000, List.of(7000)))
                .hasMessageContaining("Add a TCP stack");
    }

    @Test
    void advertisingAndMulticastBindingsGo() {
        XmlFile config = with(TCP);

        Multicast.removeOutsideJGroups(config);

        assertThat(Configurations.attributes(config, "socket-binding", "name")).containsExactly("http");
        assertThat(config.text()).doesNotContain("modcluster");
    }
}
