package dev.berth.junit.internal.deployment;

import static java.util.Objects.requireNonNull;

import dev.berth.core.internal.shared.ContainerSet;
import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.transport.Protocol;
import dev.berth.junit.internal.transport.Protocols;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.internal.shared.BuildOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.opentest4j.AssertionFailedError;

/** Sends one deployment's archive to its server, and holds the server's answer against what the test expects. */
public final class ArchiveInstaller {
    private static final Path REJECTED = BuildOutput.reports().resolve("rejected");

    private final DeploymentSpec spec;
    private final Class<?> testClass;
    private final SelectedContainer container;
    private final ArchiveBuilder builder;

    /** Finds a wrong container or protocol, before anything is started or built. */
    public ArchiveInstaller(
            DeploymentSpec spec, Class<?> testClass, ContainerSet containers, UserExtensions extensions) {
        this.spec = spec;
        this.testClass = testClass;
        this.container = containers.container(spec.container());
        Optional<Protocol> protocol = spec.carriesTests()
                ? Optional.of(Protocols.choose(
                        spec.protocol().map(name -> new RunPlan.Named(name, spec.origin())),
                        containers.plan(),
                        container.plan(),
                        testClass.getClassLoader()))
                : Optional.empty();
        this.builder = new ArchiveBuilder(spec, testClass, protocol, extensions, containers);
    }

    public DeploymentSpec spec() {
        return spec;
    }

    public SelectedContainer container() {
        return container;
    }

    /** The name that the archive wants in its container. Learning it runs the {@code @Deployment} method. */
    public ArchiveNames.Claim claim() {
        return new ArchiveNames.Claim(container.qualifier(), builder.name());
    }

    /** The archive as the user made it. */
    public byte[] original() {
        return builder.original();
    }

    void buildAhead(Supplier<TestClasses> testClasses) {
        builder.buildAhead(testClasses);
    }

    /** Returns nothing if the server rejects the archive as it should. */
    Optional<InstalledArchive> install(String name, Supplier<TestClasses> testClasses) {
        ArchiveBuilder.Built built = builder.build(name, testClasses);
        String archiveName = built.request().name();
        Deployed deployed;
        try {
            deployed = container.deploy(built.request());
        } catch (DeploymentException rejected) {
            if (spec.expects(rejected)) {
                return Optional.empty();
            }
            throw Diagnosis.ofRejection(
                    spec,
                    rejected,
                    archiveName,
                    save(archiveName, built.content().get()));
        }
        if (spec.expectedFailure().isPresent()) {
            container.undeploy(archiveName);
            throw new AssertionFailedError(spec + " should fail with "
                    + spec.expectedFailure().get().value().getName() + ", but '" + container.qualifier() + "' deployed "
                    + archiveName);
        }
        return Optional.of(new InstalledArchive(spec, container, archiveName, deployed, built.tests()));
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
}
