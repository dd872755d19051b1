package dev.berth.runs.bridge;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.enterprise.inject.spi.DefinitionException;
import jakarta.enterprise.inject.spi.DeploymentException;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.ShouldThrowException;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(ArquillianExtension.class)
class RejectionsTest {

    private static WebArchive broken() {
        return ShrinkWrap.create(WebArchive.class)
                .addClass(Needy.class)
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    }

    @Deployment(name = "weld", managed = false)
    @TargetsContainer("weld")
    @ShouldThrowException(DeploymentException.class)
    static WebArchive weld() {
        return broken();
    }

    @Deployment(name = "weld-otherwise", managed = false)
    @TargetsContainer("weld")
    @ShouldThrowException(DefinitionException.class)
    static WebArchive weldOtherwise() {
        return broken();
    }

    @Deployment(name = "tomcat", managed = false)
    @TargetsContainer("tomcat")
    @ShouldThrowException(DeploymentException.class)
    static WebArchive tomcat() {
        return broken();
    }

    @Deployment(name = "tomcat-otherwise", managed = false)
    @TargetsContainer("tomcat")
    @ShouldThrowException(DefinitionException.class)
    static WebArchive tomcatOtherwise() {
        return broken();
    }

    @Deployment(name = "wildfly", managed = false)
    @TargetsContainer("wildfly")
    @ShouldThrowException(DeploymentException.class)
    static WebArchive wildfly() {
        return broken();
    }

    @Deployment(name = "wildfly-otherwise", managed = false)
    @TargetsContainer("wildfly")
    @ShouldThrowException(DefinitionException.class)
    static WebArchive wildflyOtherwise() {
        return broken();
    }

    @Deployment(name = "glassfish", managed = false)
    @TargetsContainer("glassfish")
    @ShouldThrowException(DeploymentException.class)
    static WebArchive glassfish() {
        return broken();
    }

    @Deployment(name = "glassfish-otherwise", managed = false)
    @TargetsContainer("glassfish")
    @ShouldThrowException(DefinitionException.class)
    static WebArchive glassfishOtherwise() {
        return broken();
    }

    @ArquillianResource
    Deployer deployer;

    @ParameterizedTest
    @ValueSource(strings = {"weld", "tomcat", "wildfly", "glassfish"})
    void onlyTheRightTypeIsExpected(String server) {
        deployer.deploy(server);
        assertThatThrownBy(() -> deployer.deploy(server + "-otherwise")).hasMessageContaining("WELD-001408");
    }
}
