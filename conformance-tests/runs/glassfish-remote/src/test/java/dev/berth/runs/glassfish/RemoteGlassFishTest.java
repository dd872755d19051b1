package dev.berth.runs.glassfish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.ConformanceKit;
import dev.berth.runs.common.Processes;
import dev.berth.runs.common.RemoteChecks;
import dev.berth.runs.common.Running;
import dev.berth.spi.Settings;
import dev.berth.support.glassfish.Admin;
import dev.berth.support.glassfish.RestAdmin;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** One domain serves the kit and all further tests. */
class RemoteGlassFishTest extends ConformanceKit implements RemoteChecks {
    private final int adminPort = Processes.freePort();

    @AutoClose
    private Running server;

    String distribution() {
        return "glassfish";
    }

    @BeforeAll
    void startServer() {
        server = new Running(
                "glassfish-managed", Map.of("distribution", distribution(), "adminPort", String.valueOf(adminPort)));
    }

    @Override
    protected String adapterId() {
        return "glassfish-remote";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("adminPort", String.valueOf(adminPort));
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("target", "nowhere");
    }

    @Override
    protected int cycles() {
        return 20;
    }

    @Override
    public String adapter() {
        return adapterId();
    }

    @Override
    public Map<String, String> remoteSettings() {
        return settings();
    }

    @Override
    public String adminPortSetting() {
        return "adminPort";
    }

    @Override
    public Running server() {
        return server;
    }

    @Override
    public List<String> inventory() {
        Admin admin = new RestAdmin(Settings.defaults(), "127.0.0.1", adminPort);
        return List.copyOf(admin.get("applications.application", "*.location").keySet());
    }

    @Test
    void aWrongTargetOrPortIsNamed() {
        assertThatThrownBy(() ->
                        new Running(adapter(), Map.of("adminPort", String.valueOf(adminPort), "target", "nowhere")))
                .hasMessageContaining("target is 'nowhere', but the domain has only server");
        assertThatThrownBy(() -> new Running(adapter(), Map.of("adminPort", String.valueOf(server.address.getPort()))))
                .hasMessageContaining("Check adminPort");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theDomainThatTheBuildStartsListensOnLoopbackOnly() throws IOException {
        assertThat(Processes.boundAddresses()).isNotEmpty().allMatch(InetAddress::isLoopbackAddress);
    }
}
