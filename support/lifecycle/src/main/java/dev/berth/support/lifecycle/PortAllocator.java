package dev.berth.support.lifecycle;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The ports of one container, which a restart gets again if they are still free. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class PortAllocator {
    /** The address on which Berth's servers listen. */
    public static final String LOOPBACK = "127.0.0.1";

    private static final int LOWEST = 20_000;
    /** Above this, systems give ports to outgoing connections without asking. */
    private static final int HIGHEST = 32_767;

    private static final int ATTEMPTS = 1_000;
    private static final Map<String, Map<String, Integer>> BY_CONTAINER = new ConcurrentHashMap<>();

    private final PortLeases leases = new PortLeases();
    private final Map<String, Integer> earlier;

    /** Starts with no port. */
    public PortAllocator() {
        this.earlier = new ConcurrentHashMap<>();
    }

    /** Starts with the ports that a container of this name last had, perhaps with other settings. */
    public PortAllocator(String container) {
        this.earlier = BY_CONTAINER.computeIfAbsent(container, absent -> new ConcurrentHashMap<>());
    }

    /** Returns the usual port for a purpose or, if that is taken, a free one. */
    public int preferring(int usual, String purpose) {
        earlier.putIfAbsent(purpose, usual);
        return free(purpose);
    }

    /** Returns the port that a setting asks for or, if it is unset or 0, a free one. */
    public int of(Settings settings, Setting<Integer> setting) {
        return settings.find(setting)
                .filter(port -> port != 0)
                .map(port -> require(port, setting.name()))
                .orElseGet(() -> free(setting.name()));
    }

    /**
     * Returns a port that the user chose.
     *
     * @throws ContainerException if it is in use
     */
    public synchronized int require(int port, String chosenBy) {
        if (port > 0xFFFF) {
            throw new ContainerException(chosenBy + " asks for the port " + port + ", but the highest is 65535");
        }
        if (!leases.take(List.of(port))) {
            throw new ContainerException("the port " + port + ", which " + chosenBy
                    + " asks for, is in use. End what is using it, or leave " + chosenBy + " out to get a free port");
        }
        return port;
    }

    /** Returns a free port for a purpose, which is any name that is the same at the next start. */
    public int free(String purpose) {
        return choose(purpose, LOWEST, HIGHEST, List::of);
    }

    /** Returns an offset at which all of the given ports are free. */
    public int offsetFor(Collection<Integer> ports) {
        int room = ports.stream()
                .mapToInt(port -> (port < HIGHEST ? HIGHEST : 0xFFFF) - port)
                .min()
                .orElse(HIGHEST);
        return choose(
                "offset",
                Math.min(room, 2_000) / 2,
                room,
                offset -> ports.stream().distinct().map(port -> port + offset).toList());
    }

    /** Lets other containers have the ports. */
    public synchronized void release() {
        leases.releaseAll();
    }

    private synchronized int choose(String purpose, int lowest, int highest, IntFunction<List<Integer>> portsAt) {
        int chosen = IntStream.concat(
                        Stream.ofNullable(earlier.get(purpose))
                                .mapToInt(Integer::intValue)
                                .filter(last -> last <= highest),
                        ThreadLocalRandom.current().ints(ATTEMPTS, lowest, highest + 1))
                .filter(candidate -> leases.take(portsAt.apply(candidate)))
                .findFirst()
                .orElseThrow(() -> new ContainerException("no free port was found in " + ATTEMPTS + " attempts"));
        earlier.put(purpose, chosen);
        return chosen;
    }

    /** Returns whether something listens on a port. */
    @SuppressWarnings("AddressSelection") // The management clients take the first address too.
    public static boolean accepts(String host, int port) {
        try (Socket socket = new Socket(java.net.Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(host, port), 1_000);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
