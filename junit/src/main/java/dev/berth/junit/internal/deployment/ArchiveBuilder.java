package dev.berth.junit.internal.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.internal.shared.ContainerSet;
import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.util.Stopwatch;
import dev.berth.junit.internal.archive.ArchiveExport;
import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.junit.internal.transport.Protocol;
import dev.berth.junit.spi.ArchiveProcessor;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.shrinkwrap.api.Archive;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** Makes one deployment's archive from its source, which is asked once, and packs the tests into it. */
final class ArchiveBuilder {
    /** An archive that is ready for its server, with a way to get its bytes should the server reject it. */
    record Built(DeploymentRequest request, Supplier<byte[]> content, Optional<InstalledArchive.Tests> tests) {}

    private final DeploymentSpec spec;
    private final Class<?> testClass;
    private final Optional<Protocol> protocol;
    private final UserExtensions extensions;
    private final ContainerSet containers;
    private @Nullable Object source;
    private @Nullable Built ahead;

    ArchiveBuilder(
            DeploymentSpec spec,
            Class<?> testClass,
            Optional<Protocol> protocol,
            UserExtensions extensions,
            ContainerSet containers) {
        this.spec = spec;
        this.testClass = testClass;
        this.protocol = protocol;
        this.extensions = extensions;
        this.containers = containers;
    }

    /** The name that the user gave the archive. */
    String name() {
        return spec.isResources() ? descriptorName() : ArchiveFiles.fileName(archive());
    }

    /** The archive as the user made it. */
    byte[] original() {
        return spec.isResources()
                ? descriptorText().getBytes(UTF_8)
                : ArchiveFiles.of(archive()).toZip();
    }

    /** Builds now what the next call of {@link #build} will return, if that asks for the archive's own name. */
    void buildAhead(Supplier<TestClasses> testClasses) {
        ahead = build(name(), testClasses);
    }

    Built build(String name, Supplier<TestClasses> testClasses) {
        Built ready = ahead;
        ahead = null;
        if (ready != null && name.equals(name())) {
            return ready;
        }
        if (spec.isResources()) {
            return new Built(
                    DeploymentRequest.of(name, new Content.Resources(descriptorText())),
                    this::original,
                    Optional.empty());
        }
        Optional<InstalledArchive.Tests> tests =
                protocol.map(chosen -> timed(() -> pack(name, chosen, testClasses.get())));
        TestableArchive archive = tests.map(InstalledArchive.Tests::archive)
                .orElseGet(() ->
                        TestableArchive.withoutTests(ArchiveFiles.of(archive()).named(name), testClass));
        exportIfWanted(archive.files());
        return new Built(timed(archive::toRequest), archive.files()::toZip, tests);
    }

    private InstalledArchive.Tests pack(String name, Protocol chosen, TestClasses tests) {
        List<ArchiveProcessor> processors = extensions.all(ArchiveProcessor.class);
        Archive<?> archive = processors.isEmpty() ? archive() : ArchiveFiles.copyOf(archive());
        processors.forEach(processor -> processor.process(archive, testClass));
        ArchiveFiles files = ArchiveFiles.of(chosen.prepare(archive));
        // The protocol may have made another kind of archive.
        String extension = files.name().substring(files.name().lastIndexOf('.'));
        return new InstalledArchive.Tests(
                tests, chosen.pack(files.named(name.substring(0, name.lastIndexOf('.')) + extension), tests), chosen);
    }

    private void exportIfWanted(ArchiveFiles archive) {
        Settings engine = containers.plan().engine();
        engine.find(EngineSettings.EXPORT_PATH).ifPresent(folder -> {
            String deployment = spec.name().equals(DeploymentSpec.DEFAULT_NAME) ? "" : spec.name() + "_";
            String fileName =
                    (testClass.getName() + "_" + deployment + archive.name()).replaceAll("[/\\\\:*?\"<>|]", "_");
            ArchiveExport.write(archive, folder.resolve(fileName), engine.get(EngineSettings.EXPORT_EXPLODED));
        });
    }

    private synchronized Object source() {
        if (source == null) {
            source = timed(spec.source());
        }
        return source;
    }

    private <T> T timed(Supplier<T> step) {
        return containers.stopwatch().time(Stopwatch.Phase.ARCHIVES, "the archive of " + spec, step);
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
