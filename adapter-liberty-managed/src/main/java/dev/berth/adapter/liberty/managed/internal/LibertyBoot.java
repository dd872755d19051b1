package dev.berth.adapter.liberty.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.liberty.LibertyConnection;
import dev.berth.support.liberty.Messages;
import dev.berth.support.lifecycle.ForwardingConnection;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerProduct;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One boot of a private server. */
final class LibertyBoot implements ServerProduct.Boot {
    private static final Pattern FATAL = Pattern.compile("CWWKF00\\d\\dE|CWWKG00(14|90)E|CWWKO0221E");
    private static final Pattern JAKARTA_SERVLETS = Pattern.compile("CWWKF0012I.*servlet-([5-9]|\\d\\d)");

    private final Settings settings;
    private final ProcessCommand command;
    private final LocalFiles files;
    private final Messages messages;
    private final KeptWorkArea workArea;
    private final ServerConnection connection;

    LibertyBoot(
            Settings settings,
            ProcessCommand command,
            LocalFiles files,
            PrivateConfiguration configuration,
            KeptWorkArea workArea) {
        this.settings = settings;
        this.command = command;
        this.files = files;
        this.workArea = workArea;
        this.messages = Messages.fromTheStart(files);
        this.connection =
                new ForwardingConnection(
                        LibertyConnection.toOwnServer(files, files.address(), settings, configuration::declarationOf)) {
                    @Override
                    public void requestShutdown() {
                        files.write(LibertyMain.STOP, new byte[0]);
                    }

                    @Override
                    public void close() {
                        // The server has ended, and its folder goes as a whole.
                    }
                };
    }

    @Override
    public ProcessCommand command() {
        return command;
    }

    @Override
    public ServerConnection connection() {
        return connection;
    }

    @Override
    public boolean isReady() {
        String log = messages.text();
        if (FATAL.matcher(log).find()) {
            throw new ContainerException("Liberty booted with errors:\n"
                    + Messages.problemsIn(log).indent(2).stripTrailing());
        }
        if (!log.contains("CWWKF0011I")) {
            return false;
        }
        if (!JAKARTA_SERVLETS.matcher(log).find()) {
            throw new ContainerException(
                    "the server has no feature for Jakarta servlets, through which Berth runs tests. Add <feature>servlet-6.0</feature> to its server.xml.");
        }
        return !files.hasEnded()
                && settings.find(LibertyManagedAdapter.VERIFIED).stream()
                        .flatMap(names -> Stream.of(names.split("\\s*,\\s*")))
                        .allMatch(name -> hasStarted(name, log));
    }

    private static boolean hasStarted(String application, String log) {
        if (Messages.about(application, "CWWKZ0001I").matcher(log).find()) {
            return true;
        }
        if (Messages.about(application, "CWWKZ0018I").matcher(log).find()
                && !Messages.about(application, "CWWKZ000[24]E|CWWKZ0012I")
                        .matcher(log)
                        .find()) {
            return false;
        }
        throw new ContainerException(
                "verifyApps names " + application + ", which has not started. " + Messages.problemsIn(log));
    }

    /** Not before, since Liberty may empty its work area while it boots. */
    @Override
    public void configure(Duration limit) {
        files.write(LibertyMain.LISTENING, new byte[0]);
    }

    @Override
    public void endedGracefully() {
        workArea.keep();
    }

    @Override
    public Map<String, String> attachSettings() {
        return Map.of(
                "allowConnectingToRunningServer", "true",
                "httpPort", String.valueOf(files.address().getPort()),
                "usrDir", files.server().resolve("../..").normalize().toString());
    }
}
