package dev.berth.adapter.glassfish.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.glassfish.GlassFishConnection;
import dev.berth.support.glassfish.GlassFishSettings;
import dev.berth.support.glassfish.RestAdmin;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One boot of a private domain, up to the user's commands. */
final class DomainBoot implements ServerProduct.Boot {
    /** The tool goes on after a failed command, and its exit code is that of the last one. */
    private static final Pattern FAILED = Pattern.compile("(?m)^Command \\S+ failed\\.");

    private final Settings settings;
    private final Domain domain;
    private final ServerJvm jvm;
    private final ProcessCommand command;
    private final Optional<Derby> derby;
    private final RestAdmin admin;
    private final ServerConnection connection;

    DomainBoot(Settings settings, Domain domain, ServerJvm jvm, ProcessCommand command, Optional<Derby> derby) {
        this.derby = derby;
        this.settings = settings;
        this.domain = domain;
        this.jvm = jvm;
        this.command = command;
        this.admin = new RestAdmin(settings, PortAllocator.LOOPBACK, domain.adminPort());
        this.connection = GlassFishConnection.toOwnDomain(admin, settings, domain.folder());
    }

    @Override
    public ProcessCommand command() {
        return command;
    }

    @Override
    public Optional<ProcessCommand> companion() {
        return derby.map(Derby::command);
    }

    @Override
    public ServerConnection connection() {
        return connection;
    }

    @Override
    public boolean isReady() {
        if (!PortAllocator.accepts(PortAllocator.LOOPBACK, domain.adminPort())
                || !admin.hasBooted()
                || !derby.map(Derby::isReady).orElse(true)) {
            return false;
        }
        String theirs = admin.require("__locations", Map.of()).properties().getOrDefault("Domain-Root", "");
        if (!domain.folder().equals(Path.of(theirs))) {
            throw new ContainerException(
                    "another domain, in " + theirs + ", has taken the admin port " + domain.adminPort() + ".");
        }
        return true;
    }

    @Override
    public Map<String, String> attachSettings() {
        return Map.of(
                "allowConnectingToRunningServer",
                "true",
                "adminHost",
                PortAllocator.LOOPBACK,
                "adminPort",
                String.valueOf(domain.adminPort()),
                "adminHttps",
                String.valueOf(settings.get(GlassFishSettings.HTTPS)),
                "ignoreCertificates",
                "true");
    }

    @Override
    public void configure(Duration limit) {
        List<String> commands = settings.get(GlassFishSettings.POST_BOOT);
        if (commands.isEmpty()) {
            return;
        }
        try {
            Path password = Files.writeString(
                    domain.folder().resolve("password.txt"),
                    "AS_ADMIN_PASSWORD="
                            + settings.find(GlassFishSettings.PASSWORD).orElse(""));
            List<String> words = jvm.toolCommand();
            words.addAll(List.of("-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.home=" + domain.folder()));
            words.addAll(new Launchers(domain.install()).ofAdminTool());
            words.addAll(List.of(
                    "--host",
                    PortAllocator.LOOPBACK,
                    "--port",
                    String.valueOf(domain.adminPort()),
                    "--interactive=false",
                    "--user",
                    settings.get(GlassFishSettings.USER),
                    "--passwordfile",
                    password.toString(),
                    "multimode",
                    "--file",
                    Files.write(domain.folder().resolve("post-boot.txt"), commands)
                            .toString()));
            new ProcessCommand(words, Path.of("").toAbsolutePath(), Map.of())
                    .run(
                            "postBootCommands",
                            limit,
                            output -> !FAILED.matcher(output).find());
        } catch (IOException e) {
            throw new ContainerException("postBootCommands cannot be prepared: " + e, e);
        }
    }
}
