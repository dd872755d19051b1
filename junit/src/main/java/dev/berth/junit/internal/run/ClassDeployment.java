package dev.berth.junit.internal.run;

import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.core.internal.shared.util.Cleanups;
import dev.berth.junit.internal.deployment.ArchiveInstaller;
import dev.berth.junit.internal.deployment.ArchiveLease;
import dev.berth.junit.internal.deployment.DeploymentSpec;
import dev.berth.junit.internal.deployment.InstalledArchive;
import dev.berth.junit.internal.session.RemoteSession;
import java.util.Optional;
import java.util.function.Function;

/** One deployment of one class, and how far it has come. {@link ClassDeployments} guards it. */
final class ClassDeployment {
    private sealed interface State {}

    private record Absent() implements State {}

    private record Installed(ArchiveLease lease) implements State {}

    private record Connected(ArchiveLease lease, RemoteSession session) implements State {}

    private final ArchiveInstaller installer;
    private State state = new Absent();

    ClassDeployment(ArchiveInstaller installer) {
        this.installer = installer;
    }

    DeploymentSpec spec() {
        return installer.spec();
    }

    SelectedContainer container() {
        return installer.container();
    }

    ArchiveInstaller installer() {
        return installer;
    }

    Optional<InstalledArchive> archive() {
        return lease().map(ArchiveLease::archive);
    }

    Optional<RemoteSession> session() {
        return state instanceof Connected connected ? Optional.of(connected.session()) : Optional.empty();
    }

    /** The lease is kept before connecting, so that the archive is removed even if no runner can be reached in it. */
    void hold(ArchiveLease lease, Function<InstalledArchive, Optional<RemoteSession>> connect) {
        state = new Installed(lease);
        connect.apply(lease.archive()).ifPresent(session -> state = new Connected(lease, session));
    }

    /** Ends the tests in the archive and then gives it up, even if the first fails. */
    void release() {
        try (Cleanups lastFirst = new Cleanups()) {
            lastFirst.add(() -> state = new Absent());
            lease().ifPresent(lease -> lastFirst.add(lease::close));
            session()
                    .ifPresent(session ->
                            lastFirst.add(() -> session.end(container().isStarted())));
        }
    }

    private Optional<ArchiveLease> lease() {
        if (state instanceof Connected connected) {
            return Optional.of(connected.lease());
        }
        return state instanceof Installed installed ? Optional.of(installed.lease()) : Optional.empty();
    }
}
