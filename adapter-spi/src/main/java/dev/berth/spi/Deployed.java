package dev.berth.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the server really did with an archive. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class Deployed {

    private final List<WebModule> webModules;
    private final @Nullable LocalAccess localAccess;

    private Deployed(List<WebModule> webModules, @Nullable LocalAccess localAccess) {
        this.webModules = List.copyOf(webModules);
        this.localAccess = localAccess;
    }

    /** Describes a deployment with the given web modules, of which there may be none. */
    public static Deployed of(List<WebModule> webModules) {
        return new Deployed(webModules, null);
    }

    /** Returns a copy that can be called without a network. */
    public Deployed withLocalAccess(LocalAccess access) {
        return new Deployed(webModules, requireNonNull(access, "access"));
    }

    /** Returns one entry for each web archive that the server serves. */
    public List<WebModule> webModules() {
        return webModules;
    }

    /** Returns the way into the deployment, if the adapter declares {@link Capability#LOCAL_ACCESS}. */
    public Optional<LocalAccess> localAccess() {
        return Optional.ofNullable(localAccess);
    }
}
