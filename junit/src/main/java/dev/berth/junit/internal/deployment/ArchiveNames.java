package dev.berth.junit.internal.deployment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** Makes parallel classes whose archives have the same name take turns, so that each keeps its context root. */
public final class ArchiveNames {

    /** A name that a class wants in a container. */
    public record Claim(String container, String archiveName) {

        /** {@code shop.jar} and {@code shop.war} want the same context root. */
        String key() {
            return container + "/" + archiveName.replaceFirst("\\.\\w+$", "");
        }
    }

    private record Holder(Object owner, Thread thread) {}

    private final Map<String, Holder> holders = new HashMap<>();
    private final Map<String, Method> shared = new HashMap<>();
    private final Duration patience;
    private int renamed;

    public ArchiveNames(Duration patience) {
        this.patience = patience;
    }

    /** Takes all the names at once, so that two classes never hold one each and wait for the other. */
    void claim(Object owner, List<Claim> claims) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            // Lets Jupiter's pool go on with other classes meanwhile.
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                @Override
                public boolean isReleasable() {
                    return tryClaim(owner, claims);
                }

                @Override
                public boolean block() throws InterruptedException {
                    awaitClaim(owner, claims, deadline);
                    return true;
                }
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ContainerException("Interrupted while waiting for another class to undeploy " + names(claims), e);
        }
    }

    /** Takes one name and returns the name to deploy under. */
    String claim(Object owner, Claim claim) {
        claim(owner, List.of(claim));
        synchronized (this) {
            // A thread that helps out with a second class while its first is unfinished cannot wait for itself.
            boolean isOwn = requireNonNull(holders.get(claim.key())).owner().equals(owner);
            return isOwn
                    ? claim.archiveName()
                    : claim.archiveName().replaceFirst("(\\.\\w+)?$", "-" + ++renamed + "$1");
        }
    }

    /** Takes a name for a shared deployment, which never gives it back. */
    String claimForGood(Method owner, Claim claim) {
        String name = claim(owner, claim);
        synchronized (this) {
            shared.put(new Claim(claim.container(), name).key(), owner);
            notifyAll();
        }
        return name;
    }

    synchronized void releaseAll(Object owner) {
        holders.values().removeIf(holder -> holder.owner() == owner);
        notifyAll();
    }

    private synchronized void awaitClaim(Object owner, List<Claim> claims, long deadline) throws InterruptedException {
        while (!tryClaim(owner, claims)) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new ContainerException("Waited in vain, for testTimeoutInSeconds, for another class to undeploy "
                        + names(claims) + ". Give the archives different names");
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    private synchronized boolean tryClaim(Object owner, List<Claim> claims) {
        for (Claim claim : claims) {
            Method holder = shared.get(claim.key());
            if (holder != null && !holder.equals(owner)) {
                throw new ExtensionConfigurationException(
                        "The name " + claim.archiveName() + " belongs to the shared deployment "
                                + holder.getDeclaringClass().getSimpleName() + "." + holder.getName()
                                + "(). Give the archives different names");
            }
        }
        boolean free = claims.stream()
                .map(claim -> holders.get(claim.key()))
                .allMatch(holder ->
                        holder == null || holder.owner().equals(owner) || holder.thread() == Thread.currentThread());
        if (free) {
            claims.forEach(claim -> holders.putIfAbsent(claim.key(), new Holder(owner, Thread.currentThread())));
        }
        return free;
    }

    private static String names(List<Claim> claims) {
        return claims.stream().map(Claim::archiveName).collect(joining(" or "));
    }
}
