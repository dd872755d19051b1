package dev.berth.support.wildfly;

import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.QuietLoggers;
import java.util.List;
import java.util.Map;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.CallbackHandler;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.callback.UnsupportedCallbackException;
import javax.security.sasl.RealmCallback;
import org.apiguardian.api.API;
import org.jboss.as.controller.client.ModelControllerClientConfiguration;

/** Makes clients for a WildFly in another process. */
@API(status = API.Status.INTERNAL)
public final class Clients {
    private Clients() {}

    /** Returns the start of a client's configuration; the client connects when it is first used. */
    public static ModelControllerClientConfiguration.Builder to(String host, int port) {
        QuietLoggers.quieten(List.of("org.xnio", "org.jboss.remoting", "org.jboss.threads", "org.wildfly.security"));
        return new ModelControllerClientConfiguration.Builder()
                .setHostName(host)
                .setPort(port);
    }

    /** Loads what a client needs to connect and sign in. */
    public static void preload() {
        org.xnio.Xnio.getInstance();
        org.wildfly.security.auth.client.AuthenticationContext.captureCurrent();
    }

    /** Does the same for a server that somebody else runs, with the management user of the settings if there is one. */
    public static ModelControllerClientConfiguration.Builder to(String host, int port, Settings settings) {
        ModelControllerClientConfiguration.Builder builder = to(host, port);
        // Left to itself, a client on the server's machine would get in as the local user, whatever the password.
        settings.find(WildFlySettings.USER)
                .ifPresent(user -> builder.setHandler(credentials(
                                user, settings.find(WildFlySettings.PASSWORD).orElse("")))
                        .setSaslOptions(Map.of("SASL_DISALLOWED_MECHANISMS", "JBOSS-LOCAL-USER")));
        return builder;
    }

    private static CallbackHandler credentials(String user, String password) {
        return callbacks -> {
            for (Callback callback : callbacks) {
                if (callback instanceof NameCallback name) {
                    name.setName(user);
                } else if (callback instanceof PasswordCallback secret) {
                    secret.setPassword(password.toCharArray());
                } else if (callback instanceof RealmCallback realm) {
                    realm.setText(realm.getDefaultText());
                } else {
                    throw new UnsupportedCallbackException(callback);
                }
            }
        };
    }
}
