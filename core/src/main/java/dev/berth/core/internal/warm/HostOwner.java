package dev.berth.core.internal.warm;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A process, such as that of {@code berth:watch}, whose hosts are its alone and end with it.
 *
 * @param user tells apart those of its runs that need servers of their own
 */
public record HostOwner(long pid, int user) {
    private static final String PROPERTY = "berth.internal.hostOwner";

    public static HostOwner thisJvm(int user) {
        return new HostOwner(ProcessHandle.current().pid(), user);
    }

    static Optional<HostOwner> namedIn(Map<String, String> properties) {
        return Optional.ofNullable(properties.get(PROPERTY))
                .map(text -> text.split("-", -1))
                .map(parts -> new HostOwner(Long.parseLong(parts[0]), Integer.parseInt(parts[1])));
    }

    /** The system properties with which a run uses this owner's hosts. */
    public Map<String, String> properties() {
        return Map.of("berth.reuse", "true", PROPERTY, pid + "-" + user);
    }

    /** A killed process counts as alive until its parent has noticed, but loses its executable at once. */
    BooleanSupplier watchForEnd() {
        Optional<ProcessHandle> process = ProcessHandle.of(pid);
        boolean showsCommand = process.flatMap(found -> found.info().command()).isPresent();
        return () -> process.filter(found -> found.isAlive()
                        && (!showsCommand || found.info().command().isPresent()))
                .isEmpty();
    }

    /** The start of the names of its hosts' folders. */
    String prefix() {
        return "of-" + pid + "-" + user + "-";
    }

    boolean owns(HostDirectory directory) {
        return String.valueOf(directory.folder().getFileName()).startsWith(prefix());
    }
}
