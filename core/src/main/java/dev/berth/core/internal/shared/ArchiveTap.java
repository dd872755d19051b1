package dev.berth.core.internal.shared;

import dev.berth.spi.DeploymentRequest;

/** Learns of every archive that goes to a container in this JVM. {@code berth:watch} tells by it which tests a file affects. */
public interface ArchiveTap {
    static void install(ArchiveTap tap) {
        SelectedContainer.TAPS.add(tap);
    }

    /** Is called before the server is asked, which may reject the archive. */
    void deploying(String container, DeploymentRequest request);

    void undeployed(String container, String archiveName);
}
