package dev.berth.runs.tomcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.conformance.internal.fixtures.LeftOut;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.ProbeServlet;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.core.Berth;
import dev.berth.core.BerthContainer;
import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainJavaTest {
    public static class Unready extends HttpServlet {
        @Override
        public void init() throws ServletException {
            throw new ServletException("no licence");
        }
    }

    @TempDir
    Path folder;

    private final Berth berth = Berth.open("tomcat-embedded");
    private final BerthContainer tomcat = berth.container();

    @AfterEach
    void stop() {
        berth.close();
    }

    private Path write(Archive<?> archive) {
        Path file = folder.resolve(archive.getName());
        archive.as(ZipExporter.class).exportTo(file.toFile());
        return file;
    }

    private static WebArchive war(String name) {
        return ShrinkWrap.create(WebArchive.class, name).addAsWebResource(new StringAsset("open"), "index.html");
    }

    @Test
    void warnsOnceOfEachBeansXmlThatBreaksItsSchema() {
        StringAsset wrong = new StringAsset(
                "<beans xmlns='http://xmlns.jcp.org/xml/ns/javaee' version='2.0' bean-discovery-mode='all'><intercepters/></beans>");
        List<String> warnings = new CopyOnWriteArrayList<>();
        Logger weld = Logger.getLogger("org.jboss.weld.Bootstrap");
        Handler handler = new StreamHandler() {
            @Override
            public void publish(LogRecord line) {
                warnings.add(new SimpleFormatter().formatMessage(line));
            }
        };
        tomcat.start();
        weld.addHandler(handler);
        try {
            tomcat.deploy(write(war("shop.war")
                    .addAsWebInfResource(wrong, "beans.xml")
                    .addAsLibrary(ShrinkWrap.create(JavaArchive.class, "prices.jar")
                            .addAsManifestResource(wrong, "beans.xml"))));
        } finally {
            weld.removeHandler(handler);
        }
        assertThat(warnings)
                .filteredOn(line -> line.contains("WELD-001208"))
                .hasSize(2)
                .allMatch(line -> line.contains("intercepters"));
    }

    @Test
    void startsDeploysAndStops() {
        Path war = write(war("shop.war"));
        URI shop;
        // [plain-java]
        try (Berth berth = Berth.open("tomcat-embedded")) {
            BerthContainer tomcat = berth.container();
            tomcat.start();
            shop = tomcat.deploy(war).webModules().get(0).baseUri();
            assertEquals("open", Web.text(shop));
        }
        // [plain-java]
        assertThat(Web.accepts(shop)).isFalse();
    }

    @Test
    void wrapsAJarIntoAWar() {
        tomcat.start();
        Path jar =
                write(ShrinkWrap.create(JavaArchive.class, "library.jar").addClasses(Probe.class, ProbeServlet.class));
        assertThat(Web.text(tomcat.deploy(jar).webModules().get(0).baseUri().resolve("probe?count")))
                .isEqualTo("1");
    }

    @Test
    void namesWhatIsWrongInADescriptor() {
        tomcat.start();
        assertThatThrownBy(() ->
                        tomcat.deploy(write(war("web.war").setWebXML(new StringAsset("<web-app><oops></web-app>")))))
                .isInstanceOf(DeploymentException.class)
                .hasMessageContaining("oops");
        assertThatThrownBy(() -> tomcat.deploy(write(war("context.war")
                        .addAsManifestResource(new StringAsset("<Context><oops></Context>"), "context.xml"))))
                .isInstanceOf(DeploymentException.class)
                .hasMessageContaining("oops");
    }

    @Test
    void aServletThatFailsToStartFailsTheDeployWithItsCause() {
        tomcat.start();
        String servlet = "<servlet><servlet-name>s</servlet-name><servlet-class>" + Unready.class.getName()
                + "</servlet-class><load-on-startup>1</load-on-startup></servlet>";
        WebArchive war = war("unready.war")
                .addClass(Unready.class)
                .setWebXML(new StringAsset("<web-app>" + servlet + "</web-app>"));
        assertThatThrownBy(() -> tomcat.deploy(write(war)))
                .isInstanceOf(DeploymentException.class)
                .rootCause()
                .hasMessage("no licence");
    }

    @Test
    void aTakenPortIsNamedWithItsSetting() throws IOException {
        try (ServerSocket stranger = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String port = String.valueOf(stranger.getLocalPort());
            assertThatThrownBy(() -> tomcat.start(Map.of("bindHttpPort", port)))
                    .isInstanceOf(ContainerException.class)
                    .hasMessageContainingAll(port, "bindHttpPort");
        }
    }

    @Test
    void withoutIsolationADeploymentSeesTheClassPath() {
        tomcat.start(Map.of("isolation", "false"));
        URI base = tomcat.deploy(write(war("open.war").addClass(ProbeServlet.class)))
                .webModules()
                .get(0)
                .baseUri();
        assertThat(Web.text(base.resolve("probe?" + LeftOut.class.getName()))).isEqualTo("visible");
    }

    @Test
    void serverPackagesInstallALibrary() {
        tomcat.start(Map.of("serverPackages", "org.objenesis"));
        URI base = tomcat.deploy(write(war("probe.war").addClasses(Probe.class, ProbeServlet.class)))
                .webModules()
                .get(0)
                .baseUri();
        assertThat(Web.text(base.resolve("probe?org.objenesis.Objenesis"))).isEqualTo("visible");
    }

    @Test
    void leavesNoFileInItsHome() {
        Path home = folder.resolve("a home");
        tomcat.start(Map.of("tomcatHome", home.toString()));
        tomcat.deploy(write(war("shop.war")));
        assertThat(home).isNotEmptyDirectory();
        tomcat.stop();
        assertThat(home).isEmptyDirectory();
    }
}
