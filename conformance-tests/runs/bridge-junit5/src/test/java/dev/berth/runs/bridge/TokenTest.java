package dev.berth.runs.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.runs.common.Callers;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OperateOnDeployment;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The other classes show that the servlet answers to the token. */
@ExtendWith(ArquillianExtension.class)
@RunAsClient
class TokenTest {
    @Deployment(name = "plain")
    @TargetsContainer("tomcat")
    static WebArchive plain() {
        return Callers.archive();
    }

    @Deployment(name = "closed")
    @TargetsContainer("glassfish")
    static WebArchive withoutFragments() {
        return Callers.archive().setWebXML(new StringAsset("""
                <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true"/>"""));
    }

    @Deployment(name = "ear")
    @TargetsContainer("wildfly")
    static EnterpriseArchive ear() {
        return ShrinkWrap.create(EnterpriseArchive.class, "token.ear").addAsModule(Callers.archive());
    }

    @Test
    @OperateOnDeployment("plain")
    void aWarRefusesStrangers(@ArquillianResource @OperateOnDeployment("plain") URL base) throws IOException {
        assertRefuses(base);
    }

    @Test
    @OperateOnDeployment("closed")
    void aWarThatAdmitsNoFragmentsRefusesStrangers(@ArquillianResource @OperateOnDeployment("closed") URL base)
            throws IOException {
        assertRefuses(base);
    }

    @Test
    @OperateOnDeployment("ear")
    void anEarRefusesStrangers(@ArquillianResource @OperateOnDeployment("ear") URL base) throws IOException {
        assertRefuses(base);
    }

    private static void assertRefuses(URL base) throws IOException {
        URL servlet = URI.create(
                        base + "ArquillianServletRunnerEE9?outputMode=serializedObject&className=a&methodName=b")
                .toURL();
        assertThat(((HttpURLConnection) servlet.openConnection()).getResponseCode())
                .isEqualTo(403);
        HttpURLConnection guess = (HttpURLConnection) servlet.openConnection();
        guess.setRequestProperty("X-Berth-Token", "0".repeat(64));
        assertThat(guess.getResponseCode()).isEqualTo(403);
    }
}
