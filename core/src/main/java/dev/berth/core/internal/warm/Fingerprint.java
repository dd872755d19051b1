package dev.berth.core.internal.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.internal.descriptor.EngineSettings;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.spi.Adapter;
import dev.berth.spi.Setting;
import java.io.File;
import java.net.URISyntaxException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What must be the same for a run to take over the servers of an earlier one. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(RunPlan plan) {
        List<Object> parts = new ArrayList<>(List.of(
                Slot.project(),
                System.getProperty("java.home"),
                Runtime.version(),
                System.getProperty("berth.debug", "-"),
                codeOf(Fingerprint.class),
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
            for (Setting<?> setting : adapter.settings()) {
                String value =
                        container.settings().find(setting).map(Object::toString).orElse("");
                parts.add(
                        setting + "=" + value + " " + (new File(value).isFile() ? new File(value).lastModified() : 0));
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
