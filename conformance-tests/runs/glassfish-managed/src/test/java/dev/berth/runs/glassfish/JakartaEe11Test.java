package dev.berth.runs.glassfish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import dev.berth.runs.common.Callers;
import dev.berth.support.glassfish.GlassFishAdmin;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** Runs Payara 7, which needs a later JDK than the build does. */
class JakartaEe11Test {
    @BerthTest
    static class Modern {
        @Deployment
        static WebArchive archive() {
            return Callers.archive();
        }

        @Inject
        Callers callers;

        @Test
        void runsOnServlet61AndCdi41(jakarta.servlet.ServletContext context) throws ClassNotFoundException {
            callers.require("org.glassfish.grizzly");
            assertThat(context.getMajorVersion() + "." + context.getMinorVersion())
                    .isEqualTo("6.1");
            assertThat(Class.forName("jakarta.enterprise.invoke.Invoker")).isInterface();
            assertThat(Class.forName("jakarta.data.repository.Repository")).isAnnotation();
            assertThat(Runtime.version().feature()).isGreaterThanOrEqualTo(25);
        }

        @Test
        @RunAsClient
        void serves(@BerthResource URL base, @BerthResource GlassFishAdmin admin) throws IOException {
            Callers.requireFromOutside(base, "org.glassfish.grizzly");
            assertThat(admin.run("version")).contains("7.2025.1");
            assertThatThrownBy(() -> admin.run("undeploy", "absent", Map.of())).hasMessageContaining("absent");
        }
    }

    @Test
    void payara7RunsATestOnJdk25() throws IOException {
        TestLaunch.on(
                        "glassfish-managed",
                        Map.of("distribution", "payara", "version", "7.2025.1", "javaHome", jdk25()),
                        Modern.class)
                .assertPassed(2);
    }

    private static String jdk25() {
        Optional<String> found = Runtime.version().feature() >= 25
                ? Optional.of(System.getProperty("java.home"))
                : Stream.of("JAVA_HOME_25", "JAVA_HOME_25_X64", "JAVA_HOME_25_ARM64")
                        .map(System::getenv)
                        .filter(Objects::nonNull)
                        .findFirst();
        if (System.getenv("CI") == null) {
            assumeTrue(found.isPresent(), "This test needs the folder of a JDK 25 in the variable JAVA_HOME_25");
        }
        return found.orElseThrow(
                () -> new AssertionError("CI needs the folder of a JDK 25 in the variable JAVA_HOME_25"));
    }
}
