package dev.berth.runs.glassfish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import dev.berth.spi.internal.shared.Cache;
import jakarta.annotation.Resource;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSContext;
import jakarta.jms.Queue;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.OS;

class GlassFishSettingsTest {
    private static final String ADAPTER = "glassfish-managed";

    @BerthTest
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Configured {
        @Resource(lookup = "colour")
        String colour;

        @Resource
        ConnectionFactory messaging;

        @Deployment
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class)
                    .addAsWebInfResource(
                            new StringAsset(
                                    "<glassfish-web-app><context-root>/shop/front</context-root></glassfish-web-app>"),
                            "glassfish-web.xml");
        }

        @Test
        void hasWhatTheSettingsGave(@BerthResource URI base) {
            assertThat(base).hasPath("/shop/front/");
            assertThat(System.getProperty("from.setting") + ", " + colour).isEqualTo("a b & c, blue");
        }

        @Test
        void hasABroker() {
            try (JMSContext context = messaging.createContext()) {
                Queue queue = context.createTemporaryQueue();
                context.createProducer().send(queue, "hello");
                assertThat(context.createConsumer(queue).receiveBody(String.class, 60_000))
                        .isEqualTo("hello");
            }
        }

        @Test
        @RunAsClient
        void listensOnLoopbackOnly() throws IOException {
            if (OS.LINUX.isCurrentOs()) {
                assertThat(Sockets.boundAddresses()).isNotEmpty().allMatch(InetAddress::isLoopbackAddress);
            }
        }
    }

    private static Map<Path, Long> installation() throws IOException {
        try (Stream<Path> files = Files.walk(Cache.root().resolve("servers/glassfish-7.0.21"))) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    @Test
    void runsWithPropertiesAndCommandsAndOnlyReadsTheInstallation() throws IOException {
        // This failure also sees to it that the installation is in the cache.
        assertThatThrownBy(() -> new RunningServer(ADAPTER, Map.of("distribution", "glassfish", "domain", "nowhere")))
                .hasMessageContaining("domain names 'nowhere'");
        Map<Path, Long> before = installation();
        String command =
                "create-custom-resource --restype java.lang.String --factoryclass org.glassfish.resources.custom.factory.PrimitivesAndStringFactory --property value=blue colour";
        TestLaunch.on(
                        ADAPTER,
                        Map.of(
                                "distribution",
                                "glassfish",
                                "systemProperties",
                                "from.setting=a b & c",
                                "postBootCommands",
                                command),
                        Configured.class)
                .assertPassed(3);
        assertThat(installation()).isEqualTo(before);
    }

    @Test
    void aFailedCommandFailsTheStartEvenIfTheNextSucceeds() {
        assertThatThrownBy(() -> new RunningServer(ADAPTER, Map.of("postBootCommands", "undeploy nonsense\nversion")))
                .hasMessageContainingAll("postBootCommands failed", "nonsense");
    }
}
