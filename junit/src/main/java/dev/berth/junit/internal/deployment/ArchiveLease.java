package dev.berth.junit.internal.deployment;

/** One class's use of an installed archive. Closing it undeploys the class's own archive, or releases a shared one. */
public final class ArchiveLease implements AutoCloseable {
    private final InstalledArchive archive;
    private final Runnable end;

    ArchiveLease(InstalledArchive archive, Runnable end) {
        this.archive = archive;
        this.end = end;
    }

    public InstalledArchive archive() {
        return archive;
    }

    @Override
    public void close() {
        end.run();
    }
}
