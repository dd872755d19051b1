package dev.berth.support.liberty;

import dev.berth.spi.Content;
import dev.berth.support.lifecycle.XmlFile;
import org.apiguardian.api.API;

/** Changes a running Liberty, and reads its log. A test gets one with {@code @BerthResource}. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class LibertyAdmin {
    /** A piece of configuration that is in force until it is closed, or the container stops. */
    public interface Change extends AutoCloseable {
        /** Takes the piece out, and returns once the server has noticed. A second call does nothing. */
        @Override
        void close();
    }

    private final LibertyConnection connection;
    private final ServerFiles files;

    LibertyAdmin(LibertyConnection connection, ServerFiles files) {
        this.connection = connection;
        this.files = files;
    }

    /**
     * Adds a {@code <server>} document to the configuration, where it overrides {@code server.xml}, and returns once the
     * server has applied it.
     *
     * @throws DeploymentException with Liberty's words, if it is refused
     */
    public Change configure(String serverXml) {
        return connection.configure(XmlFile.of(new Content.Resources(serverXml)))::run;
    }

    /** Returns the text of {@code messages.log}. */
    public String log() {
        return Messages.fromTheStart(files).text();
    }
}
