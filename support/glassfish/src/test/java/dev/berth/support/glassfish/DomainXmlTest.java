package dev.berth.support.glassfish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DomainXmlTest {

    @TempDir
    Path folder;

    private final PortAllocator ports = new PortAllocator();
    private DomainXml domain;

    @BeforeEach
    void read() throws IOException {
        domain = new DomainXml(
                Files.writeString(folder.resolve("domain.xml"), """
                <domain>
                  <system-property name="shared" value="domain"/>
                  <resources>
                    <jdbc-connection-pool name="DerbyPool" datasource-classname="org.apache.derby.jdbc.ClientDataSource">
                      <property name="PortNumber" value="1527"/>
                    </jdbc-connection-pool>
                  </resources>
                  <servers><server name="server" config-ref="own"/></servers>
                  <clusters><cluster name="all"/></clusters>
                  <configs>
                    <config name="own">
                      <system-property name="shared" value="config"/>
                      <jvm-options> -Xmx512m </jvm-options>
                      <protocol name="tls" security-enabled="true"/>
                      <network-listener name="secure" protocol="tls" port="8181" address="0.0.0.0"/>
                      <network-listener name="plain" port="8080"/>
                      <network-listener name="admin-listener" port="4848"/>
                      <jmx-connector port="8686"/>
                    </config>
                    <config name="instances">
                      <jvm-options>-Xmx1g</jvm-options>
                      <network-listener name="plain" port="${HTTP_PORT}"/>
                    </config>
                  </configs>
                </domain>""").toUri());
    }

    @AfterEach
    void release() {
        ports.release();
    }

    private List<String> written(String element, String attribute) {
        domain.write(folder.resolve("copy.xml"));
        return XmlFile.read(folder.resolve("copy.xml").toUri()).all(element).stream()
                .map(each -> each.getAttribute(attribute))
                .toList();
    }

    @Test
    void everyListenerIsOnLoopbackAndTheServersOwnHaveTheGivenPorts() {
        domain.listenOnLoopback(ports, 1, 2, OptionalInt.of(3));

        assertThat(written("network-listener", "port")).containsExactly("2", "1", "3", "${HTTP_PORT}");
        assertThat(written("network-listener", "address")).containsOnly("127.0.0.1");
        assertThat(written("jms-host", "host")).containsExactly("127.0.0.1");
        assertThat(written("jmx-connector", "enabled")).containsExactly("false");
    }

    @Test
    void nothingReachesOutside() {
        domain.stayAtHome(true);

        assertThat(written("cluster", "gms-enabled")).containsExactly("false");
        assertThat(written("phone-home-runtime-configuration", "enabled")).containsExactly("false", "false");
        assertThat(written("hazelcast-config-specific-configuration", "enabled"))
                .containsExactly("false", "false");
    }

    @Test
    void theDefaultDatabaseMovesIntoTheServer() {
        domain.embedDerby();

        assertThat(written("property", "name")).containsExactly("databaseName");
        assertThat(domain.moveDerbyTo(1)).isFalse();
    }

    @Test
    void optionsAndPropertiesAreThoseOfTheServersOwnConfiguration() {
        assertThat(domain.jvmOptions()).containsExactly("-Xmx512m");
        assertThat(domain.systemProperties()).isEqualTo(Map.of("shared", "config"));
    }
}
