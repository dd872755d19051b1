package dev.berth.support.embedded;

import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.internal.shared.InPlaceAccess;
import dev.berth.support.lifecycle.GuardedContainer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How to run one kind of server in the test JVM, in a class loader that sees only the server's part of the class path.
 * Service files that the server alone is to see go into {@code server/META-INF/services}, beside the adapter's class.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class Embedding {

    /** Whether deployments are kept from the rest of the class path. */
    public static final Setting<Boolean> ISOLATION = Setting.of(
                    "isolation",
                    SettingType.BOOLEAN,
                    "Whether a deployment sees only its archive, the server's libraries and the test libraries. "
                            + "With `false` it sees the whole test class path, whose classes come before the archive's.")
            .withDefault(true);

    /** Whether the server and its deployments use the very classes of the tests. */
    public static final Setting<Boolean> FLAT = Setting.of(
                    InPlaceAccess.SETTING,
                    SettingType.BOOLEAN,
                    "Makes each archive one bean archive of the test class path's own classes, with that class path's extensions, as on Arquillian's Weld adapter. The bridge sets it.")
            .withDefault(false);

    private final Class<?> adapter;
    private final String serverClass;
    private final String coordinates;
    private final ClassPathJars jars;
    private final List<String> sharedPackages;
    private final List<String> loggers;

    private Embedding(
            Class<?> adapter,
            String serverClass,
            String coordinates,
            ClassPathJars jars,
            List<String> sharedPackages,
            List<String> loggers) {
        this.adapter = adapter;
        this.serverClass = serverClass;
        this.coordinates = coordinates;
        this.jars = jars;
        this.sharedPackages = sharedPackages;
        this.loggers = loggers;
    }

    /**
     * Describes a server. Its adapter should declare {@link #ISOLATION} and {@link ClassPathJars#SERVER_PACKAGES}.
     *
     * @param adapter a class of the adapter, from whose class path the server comes
     * @param serverClass the name of its {@link EmbeddedServer}
     * @param coordinates the group and artifact by which a descriptor chooses another release of the server
     * @param jars the server's part of the class path
     */
    public static Embedding of(Class<?> adapter, String serverClass, String coordinates, ClassPathJars jars) {
        return new Embedding(adapter, serverClass, coordinates, jars, List.of(), List.of());
    }

    /** Returns a copy in which the server and the tests use the same classes of some packages, but not of their subpackages. */
    public Embedding sharing(String... packages) {
        return new Embedding(adapter, serverClass, coordinates, jars, List.of(packages), loggers);
    }

    /** Returns a copy in which some loggers say only what is wrong, unless the user configures them. */
    public Embedding quietening(String... loggerNames) {
        return new Embedding(adapter, serverClass, coordinates, jars, sharedPackages, List.of(loggerNames));
    }

    Class<?> adapter() {
        return adapter;
    }

    String serverClass() {
        return serverClass;
    }

    String coordinates() {
        return coordinates;
    }

    ClassPathJars jars() {
        return jars;
    }

    List<String> sharedPackages() {
        return sharedPackages;
    }

    List<String> loggers() {
        return loggers;
    }

    /** Returns a stopped container whose private folder will lie in the given one, or else among temporary files. */
    public Container container(ContainerRequest request, Optional<Path> home) {
        return new GuardedContainer(request.name(), new IsolatedServer(this, request, home));
    }
}
