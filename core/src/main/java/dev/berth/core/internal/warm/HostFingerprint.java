package dev.berth.core.internal.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.spi.Adapter;
import dev.berth.spi.Setting;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** What must be the same for a run to take over the servers of an earlier one. */
final class HostFingerprint {
    /** Deep enough for a domain's configuration below an installation. */
    private static final int CONFIGURATION_DEPTH = 5;

    private HostFingerprint() {}

    static String of(RunPlan plan) {
        List<Object> parts = new ArrayList<>(List.of(
                HostDirectory.project(),
                System.getProperty("java.home"),
                Runtime.version(),
                codeOf(HostFingerprint.class),
                plan.engine().get(EngineSettings.IDLE_TIMEOUT)));
        for (ContainerPlan container : plan.containers()) {
            Adapter adapter = container.adapter();
            parts.addAll(List.of(
                    container.qualifier(),
                    container.mode(),
                    adapter.id(),
                    codeOf(adapter.getClass()),
                    adapter.environment(),
                    container.dependencies()));
            parts.add(stampOf(adapter.environment().strip()));
            for (Setting<?> setting : adapter.settings()) {
                String value =
                        container.settings().find(setting).map(Object::toString).orElse("");
                parts.add(setting + "=" + value + " " + stampOf(value));
            }
        }
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256")
                                    .digest(parts.toString().getBytes(UTF_8)),
                            0,
                            12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /** Changes when a file that the value mentions does, or a configuration file in the folder that it is. */
    private static long stampOf(String value) {
        Stream<File> mentioned = Stream.concat(Stream.of(value), Stream.of(value.split("[\\s,=\"\\[\\]]+")))
                .map(File::new)
                .filter(File::isFile);
        try (Stream<Path> within =
                new File(value).isDirectory() ? Files.walk(Path.of(value), CONFIGURATION_DEPTH) : Stream.empty()) {
            return Stream.concat(
                            mentioned,
                            within.map(Path::toFile)
                                    .filter(file -> file.getName().matches(".*\\.(xml|properties|ya?ml|[jwer]ar)")))
                    .mapToLong(File::lastModified)
                    .sum();
        } catch (IOException | UncheckedIOException unreadable) {
            return 0;
        }
    }

    /** A snapshot changes without its version doing so. */
    private static long codeOf(Class<?> type) {
        try {
            return new File(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .lastModified();
        } catch (URISyntaxException | IllegalArgumentException notAFile) {
            return 0;
        }
    }
}
