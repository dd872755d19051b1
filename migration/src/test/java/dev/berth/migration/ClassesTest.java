package dev.berth.migration;

import static dev.berth.migration.SampleProject.DEPLOYMENT;
import static dev.berth.migration.SampleProject.RUNNER;
import static dev.berth.migration.SampleProject.WILDFLY;
import static dev.berth.migration.SampleProject.dependency;
import static dev.berth.migration.SampleProject.jupiterClass;
import static dev.berth.migration.SampleProject.pom;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassesTest {
    private SampleProject project;

    @BeforeEach
    void createProject(@TempDir Path folder) throws IOException {
        project = new SampleProject(folder).with("pom.xml", pom(RUNNER + WILDFLY));
    }

    @Test
    void aJupiterClassKeepsItsLayoutAndWhereItsMethodsRun() throws IOException {
        project.withClass("ShopTest", """
                // The licence.
                package shop;

                import java.net.URL;

                // Arquillian
                import org.jboss.arquillian.container.test.api.Deployment;
                import org.jboss.arquillian.junit5.ArquillianExtension;
                import org.jboss.arquillian.test.api.ArquillianResource;
                import org.junit.jupiter.api.*;
                import org.junit.jupiter.api.extension.ExtendWith;
                import org.mockito.junit.jupiter.MockitoExtension;

                @ExtendWith({MockitoExtension.class, ArquillianExtension.class})
                class ShopTest {
                  @Deployment( name = "x" ) // why
                  static Object archive() { return "Deployment"; }

                  @BeforeAll
                  static void prepare() {}

                  @Test @org.jboss.arquillian.container.test.api.RunAsClient
                  void serves(@ArquillianResource URL base) {}
                }
                """);

        assertThat(project.migrate()).contains("Moved to @BerthTest (1):\n  src/test/java/shop/ShopTest.java");
        assertThat(project.readClass("ShopTest")).isEqualTo("""
                // The licence.
                package shop;

                import dev.berth.junit.BerthResource;
                import dev.berth.junit.BerthTest;
                import dev.berth.junit.Deployment;
                import dev.berth.junit.RunAsClient;
                import java.net.URL;

                // Arquillian
                import org.junit.jupiter.api.*;
                import org.junit.jupiter.api.extension.ExtendWith;
                import org.mockito.junit.jupiter.MockitoExtension;

                @ExtendWith(MockitoExtension.class)
                @BerthTest
                class ShopTest {
                  @Deployment( name = "x" ) // why
                  static Object archive() { return "Deployment"; }

                  @BeforeAll
                  @RunAsClient
                  static void prepare() {}

                  @Test @RunAsClient
                  void serves(@BerthResource URL base) {}
                }
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.junit.Test | @Test void runs() {} | uses JUnit 4
            org.testng.annotations.Test | @Test void runs() {} | uses TestNG
            org.jboss.arquillian.drone.api.annotation.* | @Drone Object browser; | uses Drone
            java.io.File | Object config = new Config(); | uses org.jboss.arquillian.container.test.api.Config
            org.jboss.as.arquillian.api.ServerSetupTask | ServerSetupTask task; | uses org.jboss.as.arquillian.api.ServerSetupTask
            org.jboss.arquillian.test.api.* | @ArquillianResource ServletContext context; | injects a ServletContext
            javax.inject.Inject | @Inject Object bean; | uses Java EE
            org.junit.jupiter.api.extension.* | @RegisterExtension static Mail mail; | has the extension Mail
            """)
    void aClassThatWouldMeanSomethingElseStaysOnTheBridge(String imports, String member, String reason)
            throws IOException {
        String source = jupiterClass("ShopTest", imports, "", DEPLOYMENT + member);
        project.withClass("ShopTest", source);

        assertThat(project.migrate()).contains("Stayed on Arquillian (1)", "ShopTest.java: " + reason);
        assertThat(project.readClass("ShopTest")).isEqualTo(source);
        assertThat(project.read("pom.xml"))
                .contains("berth-arquillian-bridge", "arquillian-junit5-container")
                .doesNotContain("berth-junit");
        assertThat(project.read("pom.xml").contains("wildfly-arquillian-common"))
                .isEqualTo(imports.contains("jboss.as"));
    }

    @Test
    void relativesMoveTogetherOrNotAtAll() throws IOException {
        project.withClass("Base", jupiterClass("Base", "", "abstract ", DEPLOYMENT))
                .withClass("PlainTest", "package shop; class PlainTest extends Base {}")
                .withClass(
                        "DroneTest",
                        "package shop; class DroneTest extends Base { @org.jboss.arquillian.drone.api.annotation.Drone Object o; }")
                .withClass(
                        "Archives",
                        "package shop; import org.jboss.arquillian.container.test.api.Deployer; class Archives { Deployer d; }")
                .withClass(
                        "Fixture",
                        "package shop; class Fixture { @org.junit.jupiter.api.BeforeAll static void fill() {} }")
                .withClass(
                        "AloneTest", jupiterClass("AloneTest extends Fixture", "", "", DEPLOYMENT + "Archives helper;"))
                .withClass("BareTest", jupiterClass("BareTest", "", "", ""))
                .withClass("HeirTest", jupiterClass("HeirTest extends FromAJar", "", "", DEPLOYMENT));

        assertThat(project.migrate())
                .contains(
                        "Moved to @BerthTest (2)",
                        "PlainTest.java: is tied to DroneTest.java, which uses Drone",
                        "Base.java: is tied to DroneTest.java",
                        "BareTest.java: has no @Deployment",
                        "HeirTest.java: extends FromAJar");
        assertThat(project.readClass("Archives")).contains("import dev.berth.junit.Deployer;");
        assertThat(project.readClass("Fixture")).contains("@RunAsClient", "import dev.berth.junit.RunAsClient;");
        assertThat(project.read("pom.xml"))
                .contains("berth-arquillian-bridge", "arquillian-junit5-container", "berth-junit");
    }

    @Test
    void whatTheBuildRulesOutStays() throws IOException {
        project.withClass("ShopTest", jupiterClass("ShopTest", "", "", DEPLOYMENT));

        assertThat(project.with("pom.xml", pom(WILDFLY + dependency("org.junit.jupiter:junit-jupiter:5.9.3")))
                        .migrate())
                .contains("needs 5.10");
        assertThat(project.with("pom.xml", pom(WILDFLY + dependency("javax:javaee-api:8.0.1")))
                        .migrate())
                .contains("needs Jakarta EE 10", "Files changed: 0");
        assertThat(project.with("pom.xml", pom(dependency("org.apache.tomee:arquillian-tomee-remote:10.0.0")))
                        .migrate())
                .contains("Berth has no adapter", "Files changed: 0");
        assertThat(project.with("pom.xml", pom(WILDFLY))
                        .with(
                                "src/test/resources/META-INF/services/org.jboss.arquillian.core.spi.LoadableExtension",
                                "shop.Mine")
                        .migrate())
                .contains("own LoadableExtension");
        assertThat(project.readClass("ShopTest")).doesNotContain("berth");
    }
}
