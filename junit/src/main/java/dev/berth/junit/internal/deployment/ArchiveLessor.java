package dev.berth.junit.internal.deployment;

import dev.berth.junit.internal.archive.TestClasses;
import java.util.List;
import java.util.Optional;

/** Gets one class its archives, own or shared, and holds the names of its own until it is closed. */
public final class ArchiveLessor implements AutoCloseable {
    private final ArchiveUser user;
    private final ArchiveNames names;
    private final SharedDeployments shared;

    public ArchiveLessor(ArchiveUser user, ArchiveNames names, SharedDeployments shared) {
        this.user = user;
        this.names = names;
        this.shared = shared;
    }

    /** Waits until no other class has any of the names, and takes them all. */
    public void reserve(List<ArchiveNames.Claim> claims) {
        names.claim(this, claims);
    }

    /**
     * Installs an archive, or joins a shared one.
     *
     * @param installed the class's other archives, none of which may have the same name in the same container
     * @return nothing if the server rejects the archive as it should
     */
    public Optional<ArchiveLease> lease(ArchiveInstaller installer, List<InstalledArchive> installed) {
        DeploymentSpec spec = installer.spec();
        if (spec.sharedBy().isPresent()) {
            return Optional.of(shared.of(spec.sharedBy().get()).lease(installer, user));
        }
        String name = names.claim(this, installer.claim());
        for (InstalledArchive other : installed) {
            if (other.container().equals(installer.container())
                    && other.archiveName().equals(name)) {
                throw spec.wrong(
                        "names its archive " + name + ", as " + other.spec() + " does. Give each archive its own name");
            }
        }
        return installer.install(name, this::testClasses).map(archive -> new ArchiveLease(archive, archive::undeploy));
    }

    /** Packs one of the class's own archives before it is leased. */
    public void packAhead(ArchiveInstaller installer) {
        installer.buildAhead(this::testClasses);
    }

    private TestClasses testClasses() {
        return TestClasses.of(List.of(user.testClass()), user.supportClasses());
    }

    @Override
    public void close() {
        names.releaseAll(this);
    }
}
