package dev.berth.runs.jetty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import dev.berth.spi.NameInUseException;
import jakarta.annotation.Resource;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Base64;
import java.util.Map;
import javax.sql.DataSource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebFeaturesTest {
    @Test
    void pagesBeansDataSourcesAndUsersWork(@TempDir Path folder) throws IOException {
        Path realm = Files.writeString(
                folder.resolve("realm.properties"),
                "\uFEFF# Users\r\nada: sesame, staff\r\n",
                java.nio.charset.StandardCharsets.UTF_16LE);

        TestLaunch.on(
                        "jetty-embedded",
                        Map.of("realmProperties", realm.toString(), "mimeTypes", "txt text/x-own"),
                        Features.class)
                .assertPassed(5);
    }

    @Test
    void aMissingDefaultsDescriptorFailsTheStart() {
        assertThatThrownBy(() -> new RunningServer("jetty-embedded", Map.of("defaultsDescriptor", "absent.xml")))
                .hasMessageContaining("defaultsDescriptor names absent.xml");
    }

    @Test
    void aContextRootServesOneArchive() {
        try (RunningServer server = new RunningServer("jetty-embedded", Map.of("useArchiveNameAsContext", "false"))) {
            URI first = server.deploy("first.war", "first");

            assertThat(first).isEqualTo(server.address());
            assertThatThrownBy(() -> server.deploy("second.war", "second")).isInstanceOf(NameInUseException.class);
            assertThat(RunningServer.marker(first)).isEqualTo("first");
        }
    }

    @BerthTest
    static class Features {
        @Deployment
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class)
                    .addClass(GreetingServlet.class)
                    .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml")
                    .addAsWebResource(new StringAsset("<%= 6 * 7 %> ${greeter.greeting}"), "page.jsp")
                    .addAsWebResource(new StringAsset("secret"), "staff/plan.txt")
                    .addAsWebInfResource(new StringAsset("""
                            <!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://jetty.org/configure_10_0.dtd">
                            <Configure id="application">
                              <New class="org.eclipse.jetty.plus.jndi.Resource">
                                <Arg><Ref refid="application"/></Arg>
                                <Arg>jdbc/shop</Arg>
                                <Arg><New class="org.h2.jdbcx.JdbcDataSource"><Set name="URL">jdbc:h2:mem:shop</Set></New></Arg>
                              </New>
                            </Configure>"""), "jetty-env.xml")
                    .setWebXML(new StringAsset("""
                            <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
                              <default-context-path>/described</default-context-path>
                              <resource-ref><res-ref-name>jdbc/shop</res-ref-name><res-type>javax.sql.DataSource</res-type></resource-ref>
                              <security-constraint>
                                <web-resource-collection><url-pattern>/staff/*</url-pattern></web-resource-collection>
                                <auth-constraint><role-name>staff</role-name></auth-constraint>
                              </security-constraint>
                              <login-config><auth-method>BASIC</auth-method></login-config>
                            </web-app>"""));
        }

        @Resource(name = "jdbc/shop")
        DataSource source;

        @Test
        void hasTheDataSource() throws SQLException {
            try (Connection connection = source.getConnection()) {
                assertThat(connection.getCatalog()).isEqualTo("SHOP");
            }
        }

        @Test
        @RunAsClient
        void isWhereItsDescriptorSays(@BerthResource URI base) {
            assertThat(base).hasPath("/described/");
        }

        @Test
        @RunAsClient
        void compilesAPageThatUsesABean(@BerthResource URI base) {
            assertThat(Web.text(base.resolve("page.jsp"))).isEqualTo("42 Hello");
        }

        @Test
        @RunAsClient
        void injectsAServlet(@BerthResource URI base) {
            assertThat(Web.text(base.resolve("greeting"))).isEqualTo("Hello");
        }

        @Test
        @RunAsClient
        void letsTheRealmsUserIn(@BerthResource URI base) throws IOException {
            URI plan = base.resolve("staff/plan.txt");
            HttpURLConnection signedIn = (HttpURLConnection) plan.toURL().openConnection();
            signedIn.setRequestProperty(
                    "Authorization", "Basic " + Base64.getEncoder().encodeToString("ada:sesame".getBytes(UTF_8)));

            assertThat(((HttpURLConnection) plan.toURL().openConnection()).getResponseCode())
                    .isEqualTo(401);
            assertThat(signedIn.getContentType()).isEqualTo("text/x-own");
        }
    }
}
