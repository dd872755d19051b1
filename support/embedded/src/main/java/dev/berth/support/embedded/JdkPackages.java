package dev.berth.support.embedded;

import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Does for a running JVM what {@code --add-opens} does, so that users of an embedded server need no flag. */
@API(status = API.Status.INTERNAL)
public final class JdkPackages {
    /** The switch for it. */
    public static final Setting<Boolean> SETTING = Setting.of(
                    "openJdkPackages",
                    SettingType.BOOLEAN,
                    "Opens the JDK packages that the server needs to the whole test JVM. With `false`, the JVM must have been given the `--add-opens` flags.")
            .withDefault(true);

    /** The modes of the lookup that the JDK uses itself. */
    private static final int TRUSTED = -1;

    private JdkPackages() {}

    /**
     * Opens packages, each given as {@code module/package}, to the class path.
     *
     * @throws ContainerException with the flags to use, if this JVM or the settings do not allow it
     */
    public static void open(List<String> packages, Settings settings) {
        List<String> closed = packages.stream().filter(JdkPackages::isClosed).toList();
        if (!closed.isEmpty() && !settings.get(SETTING)) {
            throw new ContainerException(SETTING
                    + " is false, and the server needs packages that this JVM keeps closed. " + flagsFor(closed));
        }
        try {
            if (!closed.isEmpty()) {
                MethodHandle open = trustedLookup()
                        .findVirtual(
                                Module.class,
                                "implAddOpensToAllUnnamed",
                                MethodType.methodType(void.class, String.class));
                for (String name : closed) {
                    open.invoke(moduleOf(name).orElseThrow(), packageOf(name));
                }
            }
        } catch (Throwable refused) {
            throw new ContainerException(
                    "this JVM does not let Berth open the packages that the server needs. " + flagsFor(closed),
                    refused);
        }
    }

    private static String flagsFor(List<String> closed) {
        return closed.stream()
                .map(name -> "--add-opens=" + name + "=ALL-UNNAMED")
                .collect(joining(" ", "Add to the test JVM's flags (Surefire's argLine): ", ""));
    }

    private static boolean isClosed(String name) {
        return moduleOf(name)
                .filter(module -> module.getPackages().contains(packageOf(name)))
                .filter(module -> !module.isOpen(packageOf(name), JdkPackages.class.getModule()))
                .isPresent();
    }

    private static Optional<Module> moduleOf(String name) {
        return ModuleLayer.boot().findModule(name.substring(0, name.indexOf('/')));
    }

    private static String packageOf(String name) {
        return name.substring(name.indexOf('/') + 1);
    }

    private static MethodHandles.Lookup trustedLookup() throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Constructor<?> constructor =
                (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(
                                factory.getMethod("getReflectionFactory").invoke(null),
                                MethodHandles.Lookup.class,
                                MethodHandles.Lookup.class.getDeclaredConstructor(Class.class, Class.class, int.class));
        return (MethodHandles.Lookup) constructor.newInstance(Object.class, null, TRUSTED);
    }
}
