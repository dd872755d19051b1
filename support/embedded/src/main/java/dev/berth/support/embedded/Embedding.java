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
 * How to embed one kind of server.
 *
 * @param adapter a class of the adapter, from whose class path the server comes
 * @param serverClass the name of its {@link EmbeddedServer}
 * @param coordinates the group and artifact by which a descriptor chooses another release of the server
 * @param serverPackages packages, with their subpackages, whose jars belong to the server
 * @param foreignPackages packages whose jars do not, even so
 * @param sharedPackages packages, without their subpackages, of which the server and the tests use the same classes
 * @param loggers the server's loggers, which say only what is wrong unless the user configures them
 */
@API(status = API.Status.INTERNAL)
public record Embedding(
        Class<?> adapter,
        String serverClass,
        String coordinates,
        List<String> serverPackages,
        List<String> foreignPackages,
        List<String> sharedPackages,
        List<String> loggers) {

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

    /** Further jars of the class path that count as the server's. */
    public static final Setting<List<String>> SERVER_PACKAGES = Setting.of(
                    "serverPackages",
                    SettingType.ARGUMENTS,
                    "Packages, separated by spaces, whose jars on the test class path count as the server's libraries, "
                            + "as if they were installed in it. Jakarta APIs and JDBC drivers always do.")
            .withDefault(List.of());

    /** Returns a stopped container whose private folder will lie in the given one, or else among temporary files. */
    public Container container(ContainerRequest request, Optional<Path> home) {
        return new GuardedContainer(request.name(), new IsolatedServer(this, request, home));
    }
}
