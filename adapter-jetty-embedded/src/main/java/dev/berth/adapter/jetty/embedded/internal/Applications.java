package dev.berth.adapter.jetty.embedded.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NameInUseException;
import dev.berth.spi.Settings;
import dev.berth.spi.WebModule;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.Lines;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.Uris;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jetty.security.HashLoginService;
import org.eclipse.jetty.security.UserStore;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.util.resource.ResourceFactory;
import org.eclipse.jetty.util.resource.Resources;
import org.eclipse.jetty.util.security.Credential;

/** The web applications of a running Jetty. */
final class Applications {
    private final ContextHandlerCollection contexts = new ContextHandlerCollection();
    private final URI root;
    private final Settings settings;
    private final ClassLoader environment;
    private final List<Consumer<UserStore>> users = new ArrayList<>();
    private final List<String> mimeTypes;

    Applications(Server server, URI root, Settings settings, ClassLoader environment) {
        this.root = root;
        this.settings = settings;
        this.environment = environment;
        this.mimeTypes = settings.get(JettyEmbeddedAdapter.MIME_TYPES);
        if (mimeTypes.size() % 2 != 0) {
            throw new ContainerException(
                    "mimeTypes must have a media type after each extension, as in 'js text/javascript'");
        }
        settings.find(JettyEmbeddedAdapter.REALM).ifPresent(this::addUsers);
        settings.find(JettyEmbeddedAdapter.DEFAULTS).ifPresent(Applications::requireDescriptor);
        server.setHandler(contexts);
    }

    /** Otherwise its absence would pass for the fault of each archive. */
    private static void requireDescriptor(String location) {
        try (ResourceFactory.Closeable resources = ResourceFactory.closeable()) {
            if (Applications.class.getClassLoader().getResource(location) == null
                    && !Resources.isReadableFile(resources.newResource(location))) {
                throw new ContainerException("defaultsDescriptor names " + location + ", which is no file");
            }
        }
    }

    private void addUsers(Path file) {
        for (String line : Lines.of(file)) {
            String[] user = line.split("\\s*[:=]\\s*", 2);
            if (user.length < 2) {
                throw new ContainerException(file + " has a line that is not of the form 'name: password,role,role'");
            }
            String[] words = user[1].split("\\s*,\\s*", -1);
            users.add(store -> store.addUser(
                    user[0], Credential.getCredential(words[0]), Arrays.copyOfRange(words, 1, words.length)));
        }
    }

    ServerDriver.Installed deploy(DeploymentRequest request, Path folder) {
        WebApplication application = create(folder);
        ContextHandler context = application.context();
        application.suggestPath(
                request.baseName().equalsIgnoreCase("ROOT") || !settings.get(JettyEmbeddedAdapter.NAMED_CONTEXT)
                        ? "/"
                        : "/" + request.baseName());
        context.setTempDirectory(folder.resolveSibling("work").toFile());
        synchronized (contexts) {
            contexts.addHandler(context);
        }
        try {
            context.start();
            // Only now is it known which path the archive's descriptors give.
            requireOwnPath(context);
        } catch (Exception | LinkageError e) {
            remove(application);
            throw e instanceof NameInUseException taken ? taken : new DeploymentException(Causes.describe(e), e);
        }
        WebModule module =
                new WebModule(request.name(), Uris.below(root, context.getContextPath()), application.servlets());
        return new ServerDriver.Installed(Deployed.of(List.of(module)), () -> remove(application));
    }

    private void requireOwnPath(ContextHandler context) {
        synchronized (contexts) {
            if (contexts.getDescendants(ContextHandler.class).stream()
                    .anyMatch(other -> !other.equals(context)
                            && other.isStarted()
                            && other.getContextPath().equals(context.getContextPath()))) {
                throw new NameInUseException(
                        "another archive already has the context root '" + context.getContextPath() + "'");
            }
            contexts.mapContexts();
        }
    }

    private WebApplication create(Path folder) {
        WebApplication application;
        try {
            application = environment
                    .loadClass("dev.berth.adapter.jetty.embedded.internal.ee11.EeApplication")
                    .asSubclass(WebApplication.class)
                    .getConstructor(Path.class, boolean.class)
                    .newInstance(folder, settings.get(Embedding.ISOLATION));
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new ContainerException(
                    "Jetty's classes cannot be loaded from the test class path: " + Causes.describe(e), e);
        }
        // Without a realm, Jetty refuses an application that demands a login.
        HashLoginService realm = new HashLoginService();
        UserStore store = new UserStore();
        users.forEach(user -> user.accept(store));
        realm.setUserStore(store);
        application.useRealm(realm);
        settings.find(JettyEmbeddedAdapter.DEFAULTS).ifPresent(application::useDefaults);
        for (int at = 0; at < mimeTypes.size(); at += 2) {
            application.context().getMimeTypes().addMimeMapping(mimeTypes.get(at), mimeTypes.get(at + 1));
        }
        return application;
    }

    private void remove(WebApplication application) {
        try {
            application.context().stop();
        } catch (Exception e) {
            throw new ContainerException(
                    application.context().getContextPath() + " did not stop cleanly: " + Causes.describe(e), e);
        } finally {
            // Of two handlers that are added or removed at once, Jetty may lose one.
            synchronized (contexts) {
                contexts.removeHandler(application.context());
            }
            application.context().destroy();
            application.release();
        }
    }
}
