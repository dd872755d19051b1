package dev.berth.runs.console;

import static dev.berth.runs.console.Console.send;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.Base64;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** The token on WildFly, in an application that MicroProfile JWT guards. */
@BerthTest
class WildFlySecurityTest {
    @Deployment(testable = false)
    @TargetsContainer("wildfly-managed")
    static WebArchive archive() throws Exception {
        byte[] key = KeyPairGenerator.getInstance("RSA")
                .generateKeyPair()
                .getPublic()
                .getEncoded();
        return Applications.web()
                .setWebXML(new StringAsset("""
                        <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
                          <login-config><auth-method>MP-JWT</auth-method></login-config>
                        </web-app>"""))
                .addAsResource(
                        new StringAsset("mp.jwt.verify.issuer=shop\nmp.jwt.verify.publickey="
                                + Base64.getEncoder().encodeToString(key)),
                        "META-INF/microprofile-config.properties");
    }

    @Test
    void theHeaderOfBerthPassesWhereABearerTokenIsRefused(@BerthResource URI application) throws Exception {
        Console console = new Console(application);

        assertThat(send(console.to("tests").header("Authorization", "Bearer " + Console.TOKEN))
                        .statusCode())
                .isEqualTo(401);
        assertThat(console.run(ConsoleContract.OUTCOMES + "&method=passes")).contains("OK: tests 1");
    }

    @Test
    void theLogOfSystemPropertiesLacksATokenFromAFile(@BerthResource ModelControllerClient server) throws Exception {
        ModelNode read = Operations.createReadAttributeOperation(
                Operations.createAddress("path", "jboss.server.log.dir"), "path");
        Path folder = Path.of(Operations.readResult(server.execute(read)).asString());

        assertThat(folder.resolve("server.log"))
                .content()
                .contains("berth.console.tokenFile = ")
                .doesNotContain(Console.TOKEN);
    }
}
