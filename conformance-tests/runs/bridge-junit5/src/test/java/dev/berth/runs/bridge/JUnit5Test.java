package dev.berth.runs.bridge;

import dev.berth.runs.common.Callers;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployer;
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
public class JUnit5Test {
    @Deployment(name = "weld")
    @TargetsContainer("weld")
    public static WebArchive weld() {
        return Callers.archive();
    }

    @Deployment(name = "tomcat")
    @TargetsContainer("tomcat")
    public static WebArchive tomcat() {
        return Callers.archive();
    }

    @Deployment(name = "wildfly")
    @TargetsContainer("wildfly")
    public static WebArchive wildfly() {
        return Callers.archive();
    }

    @Deployment(name = "glassfish")
    @TargetsContainer("glassfish")
    public static WebArchive glassfish() {
        return Callers.archive();
    }

    @Inject
    Callers callers;

    @Test
    @OperateOnDeployment("weld")
    public void runsInsideWeld() {
        callers.require("WeldClientProxy");
    }

    @Test
    @OperateOnDeployment("tomcat")
    public void runsInsideTomcat() {
        callers.require("org.apache.catalina");
    }

    @Test
    @OperateOnDeployment("wildfly")
    public void runsInsideWildfly() {
        callers.require("io.undertow");
    }

    @Test
    @OperateOnDeployment("glassfish")
    public void runsInsideGlassfish() {
        callers.require("org.glassfish.grizzly");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("tomcat")
    public void callsTomcat(@ArquillianResource @OperateOnDeployment("tomcat") URL base) throws IOException {
        Callers.requireFromOutside(base, "org.apache.catalina");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("wildfly")
    public void callsWildfly(@ArquillianResource @OperateOnDeployment("wildfly") URL base) throws IOException {
        Callers.requireFromOutside(base, "io.undertow");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("glassfish")
    public void callsGlassfish(@ArquillianResource @OperateOnDeployment("glassfish") URL base) throws IOException {
        Callers.requireFromOutside(base, "org.glassfish.grizzly");
    }

    @Test
    @RunAsClient
    @OperateOnDeployment("weld")
    public void seesWeldFromOutside(@ArquillianResource Deployer deployer) throws IOException {
        Callers.requireIn(deployer.getDeployment("weld"));
    }
}
