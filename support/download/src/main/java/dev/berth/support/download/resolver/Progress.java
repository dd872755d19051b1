package dev.berth.support.download.resolver;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferResource;

/** Says that a large download has begun, and then every few seconds how far it is. */
final class Progress extends AbstractTransferListener {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final long MEGABYTE = 1_000_000;
    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(3);

    private final AtomicLong lastSaid = new AtomicLong(System.nanoTime());

    @Override
    public void transferStarted(TransferEvent event) {
        if (event.getResource().getContentLength() > MEGABYTE) {
            say(event);
        }
    }

    @Override
    public void transferProgressed(TransferEvent event) {
        if (System.nanoTime() - lastSaid.get() > INTERVAL) {
            say(event);
        }
    }

    private void say(TransferEvent event) {
        lastSaid.set(System.nanoTime());
        TransferResource resource = event.getResource();
        LOG.log(
                Level.INFO,
                () -> "Berth: downloading " + resource.getResourceName().replaceFirst(".*/", "") + " from '"
                        + resource.getRepositoryId() + "': " + event.getTransferredBytes() / MEGABYTE
                        + (resource.getContentLength() > 0 ? " of " + resource.getContentLength() / MEGABYTE : "")
                        + " MB");
    }
}
