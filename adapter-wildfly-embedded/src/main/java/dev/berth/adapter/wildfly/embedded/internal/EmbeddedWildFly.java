package dev.berth.adapter.wildfly.embedded.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.embedded.BootLimit;
import dev.berth.support.embedded.JdkPackages;
import dev.berth.support.embedded.SystemProperties;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.QuietLoggers;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.WorkDirectory;
import dev.berth.support.wildfly.BaseFolder;
import dev.berth.support.wildfly.Management;
import dev.berth.support.wildfly.WildFlyConnection;
import dev.berth.support.wildfly.WildFlySettings;
import java.io.File;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wildfly.core.embedded.Configuration;
import org.wildfly.core.embedded.EmbeddedProcessFactory;
import org.wildfly.core.embedded.EmbeddedProcessStartException;
import org.wildfly.core.embedded.StandaloneServer;

/** WildFly on its own module system, which keeps it and its deployments from the test class path. */
final class EmbeddedWildFly implements ServerDriver {

    private static final ServerInstallation INSTALLATION = new ServerInstallation(
            WildFlySettings.HOME,
            List.of("jboss.home"),
            List.of("JBOSS_HOME"),
            WildFlyEmbeddedAdapter.VERSION,
            "jboss-modules.jar");
    /** WildFly is steered by system properties, of which a JVM has one set. */
    private static final AtomicReference<@Nullable EmbeddedWildFly> RUNNING = new AtomicReference<>();
    /** JBoss Modules reads its path once for each JVM. */
    private static final AtomicReference<@Nullable String> MODULE_PATH = new AtomicReference<>();

    private final ContainerRequest request;
    private final Settings settings;
    private final PortAllocator ports = new PortAllocator();
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private volatile @Nullable ServerConnection connection;

    EmbeddedWildFly(ContainerRequest request) {
        this.request = request;
        this.settings = request.settings();
    }

    @Override
    public ServerInfo start() {
        requireCurrentLogging();
        Path home = INSTALLATION.locate(
                request,
                "org.wildfly:wildfly-dist",
                settings.get(WildFlyEmbeddedAdapter.VERSION),
                settings.isSet(WildFlyEmbeddedAdapter.VERSION));
        if (!RUNNING.compareAndSet(null, this)) {
            throw new ContainerException(
                    "another embedded WildFly runs in this JVM, which has room for one. Use wildfly-managed for several");
        }
        undo.push(() -> RUNNING.set(null));
        undo.push(ports::release);
        JdkPackages.open(BaseFolder.JDK_PACKAGES, request.settings());
        QuietLoggers.quieten(List.of(
                "org.jboss",
                "org.wildfly",
                "org.xnio",
                "org.infinispan",
                "org.hibernate",
                "io.undertow",
                "io.smallrye",
                "com.arjuna",
                "jakarta.enterprise"));
        WorkDirectory work = WorkDirectory.create();
        undo.push(work::close);
        // After a restart, WildFly's static state still writes into the folder of its first run.
        Path folder = work.path();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(folder), "berth-wildfly-folder"));
        List<String> properties = System.getProperties().stringPropertyNames().stream()
                .map(name -> "-D" + name + "=" + System.getProperty(name))
                .toList();
        BaseFolder base = BaseFolder.create(work.path().resolve("server"), home, request, properties, ports);
        SystemProperties system = new SystemProperties();
        undo.push(system::restore);
        try {
            return boot(base).describe();
        } finally {
            system.noteChanges();
        }
    }

    /** The server shares it with the test class path, where Maven may have chosen another library's older release. */
    private static void requireCurrentLogging() {
        try {
            org.jboss.logging.Logger.class.getMethod(
                    "getMessageLogger", MethodHandles.Lookup.class, Class.class, String.class);
        } catch (NoSuchMethodException e) {
            throw new ContainerException(
                    "the test class path has a JBoss Logging that is too old for an embedded WildFly. Add the test dependency org.jboss.logging:jboss-logging:3.6.1.Final, or use wildfly-managed",
                    e);
        }
    }

    private ServerConnection boot(BaseFolder base) {
        // The server would otherwise derive its folders from the installation before it reads its arguments.
        base.arguments().stream()
                .filter(argument -> argument.matches("-D[^=]+=.*"))
                .forEach(argument -> System.setProperty(
                        argument.substring(2, argument.indexOf('=')), argument.substring(argument.indexOf('=') + 1)));
        Configuration configuration = configuration(base);
        StandaloneServer server = EmbeddedProcessFactory.createStandaloneServer(configuration);
        Management management = BootLimit.apply(settings, () -> start(server));
        undo.push(() -> StaleServices.forget(configuration.getModuleLoader()));
        undo.push(server::stop);
        management.requireCleanBoot();
        ServerConnection opened = WildFlyConnection.toOwnServer(management, settings);
        connection = opened;
        return opened;
    }

    private Management start(StandaloneServer server) throws EmbeddedProcessStartException {
        server.start();
        Management management = new Management(server.getModelControllerClient(), settings);
        while (!management.isUp() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
        }
        return management;
    }

    private Configuration configuration(BaseFolder base) {
        String path = settings.find(WildFlySettings.MODULE_PATH)
                        .map(own -> own + File.pathSeparator)
                        .orElse("")
                + base.home().resolve("modules");
        Configuration.Builder builder = Configuration.Builder.of(base.home())
                .setCommandArguments(base.arguments().toArray(String[]::new));
        if (MODULE_PATH.compareAndSet(null, path)) {
            builder.setModulePath(path)
                    .setSystemPackages(settings.get(WildFlyEmbeddedAdapter.SYSTEM_PACKAGES).stream()
                            .flatMap(word -> Stream.of(word.split(",")))
                            .toArray(String[]::new));
        } else if (!path.equals(MODULE_PATH.get())) {
            throw new ContainerException("this JVM has embedded the modules of " + MODULE_PATH.get()
                    + ", and cannot change to " + path + ". Use wildfly-managed for several installations");
        }
        return builder.build();
    }

    @Override
    public Installed deploy(DeploymentRequest archive) {
        return requireNonNull(connection).deploy(archive);
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return requireNonNull(connection).handle(type);
    }

    @Override
    public void stop() {
        connection = null;
        if (!undo.isEmpty()) {
            try {
                undo.pop().run();
            } finally {
                stop();
            }
        }
    }
}
