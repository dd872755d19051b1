package dev.berth.adapter.wildfly.managed.internal;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ProcessSettings;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import dev.berth.support.wildfly.BaseFolder;
import dev.berth.support.wildfly.Clients;
import dev.berth.support.wildfly.Management;
import dev.berth.support.wildfly.WildFlyConnection;
import dev.berth.support.wildfly.WildFlySettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.as.controller.client.ModelControllerClient;

/** Finds WildFly's installation and prepares each boot. */
final class WildFly implements ServerProduct {
    private static final int USUAL_MANAGEMENT_PORT = 9990;
    static final ServerInstallation INSTALLATION = new ServerInstallation(
            WildFlySettings.HOME,
            List.of("jboss.home"),
            List.of("JBOSS_HOME"),
            WildFlyManagedAdapter.VERSION,
            "jboss-modules.jar");

    private final ContainerRequest request;
    private final Settings settings;

    WildFly(ContainerRequest request) {
        this.request = request;
        this.settings = request.settings();
    }

    @Override
    public Boot prepare(Path folder, ServerJvm jvm, PortAllocator ports) {
        Path home = settings.find(WildFlyManagedAdapter.BOOTABLE_JAR)
                .map(jar -> BootableJar.unpack(jar, folder))
                .orElseGet(() -> INSTALLATION.locate(
                        request,
                        "org.wildfly:wildfly-dist",
                        settings.get(WildFlyManagedAdapter.VERSION),
                        settings.isSet(WildFlyManagedAdapter.VERSION)));
        BaseFolder base = BaseFolder.create(
                folder.resolve("server"), home, request, settings.get(ProcessSettings.VM_ARGUMENTS), ports);
        return new WildFlyBoot(request, base, jvm, command(base, jvm, folder, ports));
    }

    private ProcessCommand command(BaseFolder base, ServerJvm jvm, Path folder, PortAllocator ports) {
        List<String> flags = new ArrayList<>(List.of(
                "-Xms128m",
                "-Xmx1g",
                "-XX:MetaspaceSize=256m",
                "-Djava.net.preferIPv4Stack=true",
                "-Djava.awt.headless=true",
                "-Dorg.jboss.boot.log.file=" + base.path().resolve("log/server.log"),
                "-Dlogging.configuration="
                        + base.configuration().resolve("logging.properties").toUri()));
        BaseFolder.JDK_PACKAGES.forEach(name -> flags.add("--add-opens=" + name + "=ALL-UNNAMED"));
        flags.add("--add-modules=java.se");
        flags.addAll(ScriptFlags.forSerialFilter(base.home(), System.getenv()));
        List<String> moduleOptions = new ArrayList<>(settings.get(WildFlyManagedAdapter.MODULE_OPTIONS));
        List<String> arguments = new ArrayList<>(base.arguments());
        // The start script takes this among the server's arguments, where the server itself would pass over it.
        if (arguments.remove(ScriptFlags.SECURITY_MANAGER) && !moduleOptions.contains(ScriptFlags.SECURITY_MANAGER)) {
            moduleOptions.add(ScriptFlags.SECURITY_MANAGER);
        }
        if (moduleOptions.contains(ScriptFlags.SECURITY_MANAGER)) {
            flags.addAll(ScriptFlags.forSecurityManager(jvm.feature()));
        }
        List<String> words = base.home().startsWith(folder)
                ? jvm.serverCommand(flags, folder, ports)
                : jvm.serverCommand(flags, base.home().resolve("jboss-modules.jar"), folder, ports);
        words.addAll(List.of("-jar", base.home().resolve("jboss-modules.jar").toString()));
        words.addAll(moduleOptions);
        words.addAll(List.of("-mp", base.modulePath(settings), "org.jboss.as.standalone"));
        words.addAll(arguments);
        return new ProcessCommand(
                words,
                Path.of("").toAbsolutePath(),
                Map.of("JBOSS_HOME", base.home().toString()));
    }

    @Override
    public Optional<ServerConnection> connectToRunningServer() {
        int port = settings.find(WildFlySettings.MANAGEMENT_PORT).orElse(USUAL_MANAGEMENT_PORT);
        String host = settings.get(WildFlyManagedAdapter.MANAGEMENT_ADDRESS);
        if (!PortAllocator.accepts(host, port)) {
            return Optional.empty();
        }
        Management management = new Management(
                ModelControllerClient.Factory.create(
                        Clients.to(host, port, settings).build()),
                settings);
        return Optional.of(WildFlyConnection.toSharedServer(management, settings, host));
    }
}
