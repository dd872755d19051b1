package dev.berth.support.wildfly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.support.lifecycle.XmlFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterfacesTest {

    private static XmlFile held(String criteria, String... arguments) {
        XmlFile config =
                Configurations.of("<interfaces><interface name='public'>" + criteria + "</interface></interfaces>");
        Interfaces.holdToLoopback(config, new Expressions(List.of(arguments)));
        return config;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<any-address/>",
                "<inet-address value='0.0.0.0'/>",
                "<inet-address value='${berth.test.address:192.0.2.1}'/>",
                "<any><nic name='eth0'/><site-local-address/></any>"
            })
    void anyOtherAddressBecomesLoopback(String criteria) {
        assertThat(XmlFile.within(held(criteria).all("interface").get(0), "*"))
                .extracting(each -> each.getLocalName() + " " + each.getAttribute("value"))
                .containsExactly("inet-address 127.0.0.1");
    }

    @Test
    void anAddressThatTheUserGivesTheServerStays() {
        XmlFile config = held("<inet-address value='${jboss.bind.address:127.0.0.1}'/>", "-b", "192.0.2.1");

        assertThat(Configurations.attributes(config, "inet-address", "value"))
                .containsExactly("${jboss.bind.address:127.0.0.1}");
    }
}
