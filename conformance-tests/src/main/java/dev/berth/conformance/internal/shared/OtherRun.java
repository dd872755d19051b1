package dev.berth.conformance.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.ProbeServlet;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** A test run in another JVM, which has an archive and the test libraries deployed until it is closed or killed. */
public final class OtherRun implements AutoCloseable {
    private static final String READY = "Serving at ";

    public final Process process;
    private final Path overridesFile;

    @BerthTest
    static final class Holding {
        @Deployment
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class, "other.war")
                    .addClasses(Probe.class, ProbeServlet.class)
                    .addAsResource(new StringAsset("other"), Probe.MARKER);
        }

        @Test
        @RunAsClient
        void holds(@BerthResource URI base) throws IOException {
            System.out.println(READY + base);
            assertThat(System.in.read()).isNegative();
        }
    }

    public OtherRun(String adapter, Map<String, String> settings, String... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Darquillian.launch=" + adapter));
        command.addAll(List.of(flags));
        // A password must not stand in a command line.
        Properties overrides = new Properties();
        settings.forEach(
                (name, value) -> overrides.setProperty("arq.container." + adapter + ".configuration." + name, value));
        overridesFile = Files.createTempFile("berth-conformance", ".properties");
        try (Writer out = Files.newBufferedWriter(overridesFile)) {
            overrides.store(out, null);
        }
        command.add("-Darquillian.properties=" + overridesFile);
        command.add(OtherRun.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.start();
    }

    public static void main(String[] arguments) {
        TestLaunch.of(Map.of(), Holding.class).failures().forEach(Throwable::printStackTrace);
    }

    public URI awaitAddress() {
        StringBuilder output = new StringBuilder();
        return process.inputReader()
                .lines()
                .peek(line -> output.append(line).append('\n'))
                .filter(line -> line.startsWith(READY))
                .findFirst()
                .map(line -> URI.create(line.substring(READY.length())))
                .orElseThrow(() -> new AssertionError(output));
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        if (process.isAlive()) {
            process.getOutputStream().close();
            process.getInputStream().transferTo(OutputStream.nullOutputStream());
            process.onExit().join();
        }
        Files.delete(overridesFile);
    }
}
