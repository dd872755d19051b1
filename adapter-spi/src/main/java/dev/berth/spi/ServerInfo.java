package dev.berth.spi;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a server says of itself once it runs. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class ServerInfo {

    private final String product;
    private final @Nullable URI address;

    private ServerInfo(String product, @Nullable URI address) {
        this.product = requireNonNull(product, "product");
        this.address = address;
    }

    /** Describes a server by its name and version, such as {@code Apache Tomcat 11.0.29}. */
    public static ServerInfo of(String product) {
        return new ServerInfo(product, null);
    }

    /** Returns a copy with the address that the server's HTTP listener really bound. */
    public ServerInfo withAddress(URI address) {
        return new ServerInfo(product, requireNonNull(address, "address"));
    }

    /** Returns the server's name and version. */
    public String product() {
        return product;
    }

    /** Returns the root of the server's HTTP listener, if it has one. */
    public Optional<URI> address() {
        return Optional.ofNullable(address);
    }

    @Override
    public String toString() {
        return address == null ? product : product + " at " + address;
    }
}
