package dev.berth.runs.bridge;

import dev.berth.runs.common.Callers;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OperateOnDeployment;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
public class FurtherServersTest {
    @Inject
    Callers callers;

    @Deployment(name = "tomcat")
    @TargetsContainer("tomcat-managed")
    public static WebArchive tomcat() {
        return Callers.archive();
    }

    @Test
    @OperateOnDeployment("tomcat")
    public void runsInsideTomcat() {
        callers.require("org.apache.catalina");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("tomcat")
    public void callsTomcat(@ArquillianResource @OperateOnDeployment("tomcat") URL base) throws IOException {
        Callers.requireFromOutside(base, "org.apache.catalina");
    }

    @Deployment(name = "liberty")
    @TargetsContainer("liberty-managed")
    public static WebArchive liberty() {
        return Callers.archive();
    }

    @Test
    @OperateOnDeployment("liberty")
    public void runsInsideLiberty() {
        callers.require("com.ibm.ws");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("liberty")
    public void callsLiberty(@ArquillianResource @OperateOnDeployment("liberty") URL base) throws IOException {
        Callers.requireFromOutside(base, "com.ibm.ws");
    }

    @Deployment(name = "jetty")
    @TargetsContainer("jetty-embedded")
    public static WebArchive jetty() {
        return Callers.archive();
    }

    @Test
    @OperateOnDeployment("jetty")
    public void runsInsideJetty() {
        callers.require("org.eclipse.jetty");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("jetty")
    public void callsJetty(@ArquillianResource @OperateOnDeployment("jetty") URL base) throws IOException {
        Callers.requireFromOutside(base, "org.eclipse.jetty");
    }
}
