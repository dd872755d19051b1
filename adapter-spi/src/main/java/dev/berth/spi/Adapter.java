package dev.berth.spi;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * One server in one mode, found by {@link java.util.ServiceLoader}.
 *
 * <p>The numbered rules that adapters and their containers obey are in {@code docs/adapter-contract.md}.
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface Adapter {

    /** Returns the id that descriptors use for this adapter, of the form {@code <server>-<mode>}. */
    String id();

    /** Returns where the server runs and who starts it. */
    Mode mode();

    /** Returns what this adapter's containers can do with the libraries now on the class path. */
    Set<Capability> capabilities();

    /** Returns every setting that a container of this adapter accepts. */
    List<Setting<?>> settings();

    /** Returns whatever outside a container's settings decides which server it starts; a warm one must agree in it. */
    default String environment() {
        return "";
    }

    /** Returns a stopped container, without starting a thread, opening a port or writing a file. */
    Container create(ContainerRequest request);

    /** Where a server runs and who starts it. */
    enum Mode {
        /** In the JVM of the tests. */
        EMBEDDED,
        /** In a process that the adapter starts and ends. */
        MANAGED,
        /** In a process that somebody else owns. */
        REMOTE
    }
}
