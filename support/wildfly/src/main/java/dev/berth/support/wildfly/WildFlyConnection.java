package dev.berth.support.wildfly;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.spi.WebModule;
import dev.berth.support.lifecycle.DeploymentOwner;
import dev.berth.support.lifecycle.LibraryJars;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.Uris;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.lifecycle.ZipArchive;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.DelegatingModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** A running WildFly. */
@API(status = API.Status.INTERNAL)
public final class WildFlyConnection implements ServerConnection {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final Management management;
    private final boolean isShared;
    private final Deployments deployments;
    private final LibraryJars libraries;
    private final WebListener listener;
    private final Map<String, Optional<URI>> roots = new ConcurrentHashMap<>();

    private WildFlyConnection(
            Management management, Settings settings, Optional<String> remoteHost, Consumer<String> onDeploy) {
        Optional<DeploymentOwner> owner = remoteHost.map(host -> DeploymentOwner.self());
        this.management = management;
        this.isShared = owner.isPresent();
        this.deployments = new Deployments(management, owner, onDeploy);
        this.listener = new WebListener(management, settings, remoteHost);
        this.libraries = new LibraryJars(owner, this::install);
    }

    /** Returns the connection to a server that Berth has booted. */
    public static WildFlyConnection toOwnServer(Management management, Settings settings) {
        return toOwnServer(management, settings, name -> {});
    }

    /** Does the same, and tells the name of each deployment before it is made. */
    public static WildFlyConnection toOwnServer(Management management, Settings settings, Consumer<String> onDeploy) {
        return new WildFlyConnection(management, settings, Optional.empty(), onDeploy);
    }

    /**
     * Returns the connection to a server that others use too, from which it removes what killed runs have left.
     *
     * @throws ContainerException if the server cannot be used; the client is then closed
     */
    public static WildFlyConnection toSharedServer(Management management, Settings settings, String host) {
        WildFlyConnection connection = new WildFlyConnection(management, settings, Optional.of(host), name -> {});
        try {
            connection.deployments.removeLeftovers();
            return connection;
        } catch (RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public ServerInfo describe() {
        ModelNode name = management.attribute("product-name");
        ServerInfo server = ServerInfo.of(name.asString("WildFly") + " "
                + management
                        .attribute(name.isDefined() ? "product-version" : "release-version")
                        .asString());
        return listener.ofDefaultServer().map(server::withAddress).orElse(server);
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request) {
        if (request.content() instanceof Content.Resources resources) {
            return deployResources(request.baseName(), XmlFile.of(resources));
        }
        String name = request.name();
        byte[] content = libraries
                .referenceFor(request)
                .map(jar -> ModuleWiring.dependingOn(
                        jar,
                        ZipArchive.of(request.content()),
                        request.extension().equals("ear")))
                .orElseGet(() -> ZipArchive.bytesOf(request.content()));
        deployments.add(name, content);
        try {
            return new ServerDriver.Installed(Deployed.of(webModules(name)), () -> deployments.remove(name));
        } catch (RuntimeException e) {
            deployments.remove(name);
            throw e;
        }
    }

    /** WildFly tells the kind of a descriptor by the end of its name. */
    private ServerDriver.Installed deployResources(String baseName, XmlFile xml) {
        String kind = xml.root().getLocalName();
        String name = baseName.replaceFirst("-(ds|jms)$", "")
                + switch (kind) {
                    case "datasources" -> "-ds.xml";
                    case "messaging-deployment" -> "-jms.xml";
                    case "web-app" -> "-resources.war";
                    default ->
                        throw new NoVerdictException(
                                "WildFly takes resources as <datasources>, <messaging-deployment> or <web-app>, not as <"
                                        + kind + ">");
                };
        deployments.add(
                name,
                kind.equals("web-app")
                        ? ZipArchive.warOf(xml.text())
                        : xml.text().getBytes(UTF_8));
        return new ServerDriver.Installed(Deployed.of(List.of()), () -> deployments.remove(name));
    }

    private String install(String name, ZipArchive jar) {
        try {
            deployments.add(name, ModuleWiring.asDeployment(jar));
            return name;
        } catch (DeploymentException e) {
            // This is not the rejection that a test may expect of its own archive.
            throw new ContainerException("WildFly rejected the test libraries: " + e.getMessage(), e);
        }
    }

    private List<WebModule> webModules(String name) {
        if (!name.toLowerCase(Locale.ROOT).endsWith(".ear")) {
            return webModule(name, "deployment", name, "subsystem", "undertow").stream()
                    .toList();
        }
        return management.children("subdeployment", "deployment", name).stream()
                .flatMap(module ->
                        webModule(module, "deployment", name, "subdeployment", module, "subsystem", "undertow")
                                .stream())
                .toList();
    }

    private Optional<WebModule> webModule(String name, String... address) {
        ModelNode read = Operations.createReadResourceOperation(Operations.createAddress(address), true);
        read.get("include-runtime").set(true);
        return management
                .find(read)
                .filter(web -> web.hasDefined("context-root"))
                .map(web -> {
                    URI root = roots.computeIfAbsent(web.get("server").asString("default-server"), listener::of)
                            .orElseThrow(() -> new ContainerException("WildFly has no bound listener for " + name
                                    + ". Check " + WildFlySettings.SCHEME + " and " + WildFlySettings.SOCKET_BINDING));
                    List<WebModule.Servlet> servlets = !web.hasDefined("servlet")
                            ? List.of()
                            : web.get("servlet").asPropertyList().stream()
                                    .map(servlet -> new WebModule.Servlet(
                                            servlet.getName(),
                                            servlet.getValue()
                                                    .get("servlet-class")
                                                    .asString(servlet.getName())))
                                    .toList();
                    return new WebModule(
                            name, Uris.below(root, web.get("context-root").asString()), servlets);
                });
    }

    @Override
    public boolean answers() {
        try {
            return !management.state().isEmpty();
        } catch (IOException silent) {
            return false;
        }
    }

    @Override
    public void requestShutdown() {
        try {
            management.result(Management.operation("shutdown"));
        } catch (ContainerException e) {
            LOG.log(Level.DEBUG, "WildFly ended before it answered, or could not be asked to", e);
        }
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        management.lend();
        // A test that closes its client must not close Berth's.
        return Optional.of(new DelegatingModelControllerClient(management.client()) {
                    @Override
                    public void close() {}
                })
                .filter(client -> type == ModelControllerClient.class)
                .map(type::cast);
    }

    @Override
    public void close() {
        try {
            if (isShared) {
                libraries.drain().forEach(deployments::remove);
            }
        } finally {
            try {
                management.client().close();
            } catch (IOException e) {
                LOG.log(Level.DEBUG, "The management client did not close cleanly", e);
            }
        }
    }
}
