package dev.berth.junit.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.core.BerthContainer;
import dev.berth.core.internal.Stopwatch;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.junit.internal.transport.Protocol;
import dev.berth.junit.internal.transport.Protocols;
import dev.berth.junit.spi.ArchiveProcessor;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.shrinkwrap.api.Archive;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;
import org.opentest4j.AssertionFailedError;

/** Takes one deployment from its source to its server. */
final class Deploying {
    private static final Path REJECTED = Path.of("target", "berth", "rejected");

    private final Suite suite;
    private final DeploymentSpec spec;
    private final Class<?> testClass;
    private final BerthContainer container;
    private final Optional<Protocol> protocol;
    private @Nullable Object source;

    /** Finds a wrong container or protocol, before anything is started or built. */
    Deploying(Suite suite, DeploymentSpec spec, Class<?> testClass) {
        this.suite = suite;
        this.spec = spec;
        this.testClass = testClass;
        this.container = suite.container(spec.container());
        this.protocol = spec.carriesTests()
                ? Optional.of(Protocols.choose(
                        spec.protocol().map(name -> new RunPlan.Named(name, spec.origin())),
                        suite.plan(),
                        suite.plan().container(container.qualifier()),
                        testClass.getClassLoader()))
                : Optional.empty();
    }

    BerthContainer container() {
        return container;
    }

    ArchiveNames.Claim claim() {
        return new ArchiveNames.Claim(
                container.qualifier(), spec.isResources() ? descriptorName() : ArchiveFiles.fileName(archive()));
    }

    byte[] export() {
        return spec.isResources()
                ? descriptorText().getBytes(UTF_8)
                : ArchiveFiles.of(archive()).toZip();
    }

    /** Returns nothing if the server rejects the archive as it should. */
    Optional<Live> deploy(String name, Supplier<TestClasses> testClasses) {
        if (spec.isResources()) {
            return send(DeploymentRequest.of(name, new Content.Resources(descriptorText())), this::export)
                    .map(deployed -> new Live(spec, container, name, deployed, Optional.empty()));
        }
        Optional<Live.Tests> tests = protocol.map(chosen -> timed(() -> pack(name, chosen, testClasses.get())));
        TestableArchive archive = tests.map(Live.Tests::archive)
                .orElseGet(() ->
                        TestableArchive.withoutTests(ArchiveFiles.of(archive()).named(name), testClass));
        suite.export(testClass, spec, archive.files());
        return send(timed(archive::toRequest), archive.files()::toZip)
                .map(deployed -> new Live(spec, container, archive.files().name(), deployed, tests));
    }

    private Live.Tests pack(String name, Protocol chosen, TestClasses tests) {
        List<ArchiveProcessor> processors = suite.extensions().all(ArchiveProcessor.class);
        Archive<?> archive = processors.isEmpty() ? archive() : ArchiveFiles.copyOf(archive());
        processors.forEach(processor -> processor.process(archive, testClass));
        ArchiveFiles files = ArchiveFiles.of(chosen.prepare(archive));
        // The protocol may have made another kind of archive.
        String extension = files.name().substring(files.name().lastIndexOf('.'));
        return new Live.Tests(
                tests, chosen.pack(files.named(name.substring(0, name.lastIndexOf('.')) + extension), tests), chosen);
    }

    private Optional<Deployed> send(DeploymentRequest request, Supplier<byte[]> content) {
        Deployed deployed;
        try {
            deployed = container.deploy(request);
        } catch (DeploymentException rejected) {
            if (spec.expects(rejected)) {
                return Optional.empty();
            }
            throw Diagnosis.ofRejection(spec, rejected, request.name(), save(request.name(), content.get()));
        }
        if (spec.expectedFailure().isPresent()) {
            container.undeploy(request.name());
            throw new AssertionFailedError(spec + " should fail with "
                    + spec.expectedFailure().get().value().getName() + ", but '" + container.qualifier() + "' deployed "
                    + request.name());
        }
        return Optional.of(deployed);
    }

    private String save(String name, byte[] content) {
        Path file = REJECTED.resolve(testClass.getName()).resolve(name).toAbsolutePath();
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            return "What was deployed is saved as " + Files.write(file, content);
        } catch (IOException e) {
            return "What was deployed could not be saved: " + e;
        }
    }

    private synchronized Object source() {
        if (source == null) {
            source = timed(spec.source());
        }
        return source;
    }

    private <T> T timed(Supplier<T> step) {
        return suite.stopwatch().time(Stopwatch.Phase.ARCHIVES, "the archive of " + spec, step);
    }

    private Archive<?> archive() {
        return (Archive<?>) source();
    }

    private String descriptorName() {
        Object name = ask("getDescriptorName");
        return (name == null ? spec.name() : name.toString()).replaceFirst("(\\.xml)?$", ".xml");
    }

    private String descriptorText() {
        return String.valueOf(ask("exportAsString"));
    }

    /** ShrinkWrap's descriptors are a library that only those who use them need. */
    private @Nullable Object ask(String method) {
        return ReflectionSupport.invokeMethod(
                ReflectionSupport.findMethod(source().getClass(), method).orElseThrow(), source());
    }
}
