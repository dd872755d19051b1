package dev.berth.support.wildfly;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.support.lifecycle.DeploymentOwner;
import java.io.File;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The folder that the user has named as {@code jboss.server.base.dir}, in which one server can run at a time. */
final class ChosenBase {
    private static final Logger LOG = System.getLogger("dev.berth");

    private ChosenBase() {}

    /**
     * Takes the folder for a server, unless another is using it.
     *
     * @param lease a folder that exists for as long as the server runs
     */
    static synchronized boolean claim(Path base, Path lease) {
        Path note = base.resolve("berth.lock");
        try (FileChannel channel =
                FileChannel.open(note, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            channel.lock();
            // On Windows, only the channel that holds the lock can read the file.
            List<String> user = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            if (user.size() == 2 && isRunning(user.get(0), user.get(1))) {
                return refuse(base, "another server is running there");
            }
            channel.truncate(0).write(UTF_8.encode(DeploymentOwner.self() + "\n" + lease.toAbsolutePath()), 0);
            return true;
        } catch (IOException e) {
            return refuse(base, "it cannot be written to: " + e);
        }
    }

    private static boolean isRunning(String owner, String lease) {
        return new File(lease).isDirectory()
                && DeploymentOwner.of(owner)
                        .filter(process -> !process.isGone(DeploymentOwner.self()))
                        .isPresent();
    }

    private static boolean refuse(Path base, String reason) {
        LOG.log(
                Level.WARNING,
                () -> "Berth: WildFly runs in a private copy of the jboss.server.base.dir " + base + ", because "
                        + reason);
        return false;
    }
}
