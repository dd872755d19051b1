package dev.berth.runs.console;

import static dev.berth.runs.console.Applications.WEB;
import static dev.berth.runs.console.Console.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.berth.junit.BerthResource;
import dev.berth.junit.Deployer;
import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Iterator;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tomcat shares this JVM's system properties, so the tests that change them are here. */
class TomcatConsoleTest extends ConsoleContract {
    @Deployment(testable = false)
    @TargetsContainer("tomcat-embedded")
    static WebArchive archive() throws Exception {
        return Applications.web();
    }

    @Deployment(name = "later", testable = false, managed = false)
    @TargetsContainer("tomcat-embedded")
    static WebArchive later() throws Exception {
        return ShrinkWrap.create(WebArchive.class, "later.war").merge(Applications.web());
    }

    @AfterEach
    void restoreProperties() {
        System.setProperty("berth.console.token", Console.TOKEN);
        System.clearProperty("berth.console.timeout");
        System.clearProperty("berth.console.tokenFile");
        System.clearProperty("holding");
    }

    @Test
    void refusesARollback() throws Exception {
        HttpResponse<String> answer = send(console.post("run?rollback=true&" + OUTCOMES));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("A rollback needs JTA");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "fifteen-letters"})
    void registersNothingWithoutALongToken(String token, @BerthResource Deployer deployer) throws Exception {
        Console off = new Console(console.application().resolve("/later/"));
        System.setProperty("berth.console.token", token);
        deployer.deploy("later");
        try {
            assertThat(send(off.to("")).statusCode())
                    .as("the application's own answer")
                    .isEqualTo(418);
        } finally {
            deployer.undeploy("later");
        }
    }

    @Test
    void registersNothingIfTheFileOfItsTokenIsMissing(@BerthResource Deployer deployer) throws Exception {
        System.setProperty("berth.console.tokenFile", "no/such/file-with-a-long-name");

        registersNothingWithoutALongToken("", deployer);
    }

    @Test
    void endsARunAtItsTimeLimit() throws Exception {
        System.setProperty("berth.console.timeout", "1");

        assertThat(console.run("class=" + WEB + ".Waiting"))
                .contains("time limit of 1 s", "FAILED")
                .doesNotContain("It ran");
    }

    @Test
    void answersEvenIfATestIgnoresItsInterrupt() throws Exception {

        Iterator<String> events = console.follow("param.deaf=true&class=" + WEB + ".Waiting");
        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> {
            while (System.getProperty("holding") == null) {
                Thread.yield();
            }
        });
        send(console.post("cancel"));

        assertThat(until("summary", events)).contains("Waiting.second(Waiting.java", "\"successful\":false");
        assertThat(console.run(OUTCOMES)).contains("ignores its interrupt");

        System.clearProperty("holding");
        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> {
            while (console.run(OUTCOMES).contains("ignores its interrupt")) {
                Thread.yield();
            }
        });
    }
}
