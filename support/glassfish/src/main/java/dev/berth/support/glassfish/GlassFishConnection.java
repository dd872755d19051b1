package dev.berth.support.glassfish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.Uris;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.lifecycle.ZipArchive;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A running domain. */
@API(status = API.Status.INTERNAL)
public final class GlassFishConnection implements ServerConnection {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Pattern NAME_TAKEN = Pattern.compile("Application with name (.+?) is already registered");

    private static final String LIBRARY_PATH = "WEB-INF/test-libraries.jar";

    private final Admin admin;
    private final Delivery delivery;
    private final Settings settings;
    private final String target;
    private final Optional<DeploymentOwner> owner;
    private final Optional<Leftovers> leftovers;
    private final Listeners listeners;
    private final LibraryJars libraries;
    private final DomainResources resources;

    private GlassFishConnection(
            Admin admin, Delivery delivery, Settings settings, String host, Optional<DeploymentOwner> owner) {
        this.admin = admin;
        this.delivery = delivery;
        this.settings = settings;
        this.target = settings.get(GlassFishSettings.TARGET);
        this.owner = owner;
        this.leftovers = owner.map(self -> new Leftovers(admin, self, target));
        this.listeners = new Listeners(admin, settings, host);
        this.resources = new DomainResources(admin, delivery, target, owner);
        this.libraries = new LibraryJars(owner, this::install);
    }

    /** Returns the connection to a domain that Berth has booted, which gets its archives through the given folder. */
    public static GlassFishConnection toOwnDomain(Admin admin, Settings settings, Path folder) {
        return new GlassFishConnection(
                admin, Delivery.through(folder, admin), settings, PortAllocator.LOOPBACK, Optional.empty());
    }

    /**
     * Returns the connection to a domain that others use too, from which it removes what killed runs have left.
     *
     * @throws ContainerException if the domain cannot be reached
     */
    public static GlassFishConnection toSharedDomain(Settings settings, int port) {
        String host = settings.get(GlassFishSettings.ADMIN_HOST);
        RestAdmin admin = new RestAdmin(settings, host, port);
        GlassFishConnection connection = new GlassFishConnection(
                admin, Delivery.byUpload(admin), settings, host, Optional.of(DeploymentOwner.self()));
        connection.leftovers.ifPresent(Leftovers::removeAll);
        connection.owner.ifPresent(connection.resources::removeLeftovers);
        return connection;
    }

    @Override
    public ServerInfo describe() {
        ActionReport version = admin.require("version", Map.of());
        String product = version.properties()
                .getOrDefault("version", version.message())
                .replaceFirst("\\s*[(#].*", "")
                .replaceAll("\\s+", " ");
        return ServerInfo.of(product).withAddress(listeners.ofTarget().get(0));
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request) {
        if (request.content() instanceof Content.Resources described) {
            return new ServerDriver.Installed(
                    Deployed.of(List.of()), deployResources(request.baseName(), XmlFile.of(described)));
        }
        String application = deployAs(request.name(), ZipArchive.bytesOf(request.content()), parameters(request));
        try {
            return new ServerDriver.Installed(
                    Deployed.of(webModules(application, request)), () -> undeploy(application));
        } catch (RuntimeException e) {
            undeploy(application);
            throw e;
        }
    }

    private Runnable deployResources(String baseName, XmlFile xml) {
        String kind = xml.root().getLocalName();
        if (kind.equals("resources")) {
            return resources.add(xml);
        }
        if (!kind.equals("web-app")) {
            throw new NoVerdictException(
                    "GlassFish takes resources as <resources> or <web-app>, not as <" + kind + ">");
        }
        String application = deployAs(baseName + "-resources.war", ZipArchive.warOf(xml.text()), commonParameters());
        return () -> undeploy(application);
    }

    private Map<String, String> parameters(DeploymentRequest request) {
        Map<String, String> parameters = commonParameters();
        Stream.of(GlassFishSettings.LIBRARIES, GlassFishSettings.PROPERTIES, GlassFishSettings.TYPE)
                .forEach(setting -> settings.find(setting).ifPresent(value -> parameters.put(setting.name(), value)));
        // The server resolves a relative name from the domain's or instance's lib/applibs.
        libraries
                .referenceFor(request)
                .map(carrier -> "../../applications/" + carrier + "/" + LIBRARY_PATH)
                .ifPresent(jar -> {
                    if (!parameters.containsKey("libraries") && !namesExtensions(request)) {
                        // The server would read every class of the test libraries again at each deployment.
                        parameters.merge("properties", "skipScanExternalLib=true", (own, added) -> own + ":" + added);
                    }
                    parameters.merge("libraries", jar, (own, added) -> own + "," + added);
                });
        if (settings.get(GlassFishSettings.ADD_NAME)) {
            parameters.put("name", request.baseName());
        }
        return parameters;
    }

    private static boolean namesExtensions(DeploymentRequest request) {
        return ZipArchive.of(request.content())
                .get(ZipArchive.MANIFEST)
                .filter(text -> new String(text, UTF_8).contains("Extension-List"))
                .isPresent();
    }

    private Map<String, String> commonParameters() {
        Map<String, String> parameters = new HashMap<>(Map.of("target", target));
        owner.ifPresent(self -> parameters.put("description", self.toString()));
        return parameters;
    }

    /**
     * The jar travels in a disabled application. The command for libraries would leave GlassFish wanting a restart,
     * and put the jar on the class path of all of Payara's applications for good.
     */
    private String install(String name, ZipArchive jar) {
        ZipArchive carrier = new ZipArchive();
        carrier.put(LIBRARY_PATH, jar.toBytes());
        Map<String, String> parameters = commonParameters();
        parameters.put("enabled", "false");
        try {
            return deployAs(name.replace(".jar", ".war"), carrier.toBytes(), parameters);
        } catch (DeploymentException e) {
            // This is not the rejection that a test may expect of its own archive.
            throw new ContainerException("the server rejected the test libraries: " + e.getMessage(), e);
        }
    }

    /**
     * Returns the application's name, which only the server knows, since a descriptor may give it. Deployments take
     * turns, because GlassFish keeps the state of reading a descriptor in static objects.
     */
    private synchronized String deployAs(String fileName, byte[] content, Map<String, String> parameters) {
        ActionReport report = delivery.run("deploy", fileName, content, parameters);
        Matcher taken = NAME_TAKEN.matcher(report.message());
        if (!report.succeeded() && taken.find()) {
            leftovers
                    .orElseThrow(() -> DeploymentOwner.refusal(Optional.empty()))
                    .evict(taken.group(1));
            report = delivery.run("deploy", fileName, content, parameters);
        }
        Optional<RuntimeException> failure = Verdicts.ofDeployment(fileName, report);
        String application = report.properties().get("name");
        if (failure.isEmpty()) {
            return requireNonNull(application);
        }
        // Where only an instance failed, the domain has kept the application.
        if (application != null && !report.warnings().isEmpty()) {
            admin.run("undeploy", Map.of(Admin.OPERAND, application, "target", target));
        }
        throw failure.get();
    }

    /** A test may have removed it already. */
    private void undeploy(String application) {
        ActionReport report = admin.run("undeploy", Map.of(Admin.OPERAND, application, "target", target));
        if (!Verdicts.succeededEverywhere(application, report)
                && !report.message().matches("(?s).*not (deployed|registered).*")) {
            throw new ContainerException(application + " could not be undeployed: " + report.message());
        }
    }

    private List<WebModule> webModules(String application, DeploymentRequest request) {
        List<WebModule> modules = new ArrayList<>();
        if (!request.extension().equals("ear")) {
            // A pattern cannot name an application with a dot in its name.
            String root =
                    admin.get("applications.application", "*.context-root").get(application + ".context-root");
            return root == null ? modules : onEachInstance(request.name(), root, Map.of(Admin.OPERAND, application));
        }
        for (ActionReport part : admin.require("list-sub-components", Map.of(Admin.OPERAND, application))
                .parts()) {
            String[] info = part.properties().getOrDefault("moduleInfo", "").split(":", 3);
            if (info.length == 3 && info[1].equals("war")) {
                modules.addAll(
                        onEachInstance(info[0], info[2], Map.of(Admin.OPERAND, info[0], "appname", application)));
            }
        }
        return modules;
    }

    private List<WebModule> onEachInstance(String name, String contextRoot, Map<String, String> module) {
        Map<String, String> query = new HashMap<>(module);
        query.put("type", "servlets");
        List<WebModule.Servlet> servlets = admin.run("list-sub-components", query).properties().keySet().stream()
                .map(servlet -> new WebModule.Servlet(servlet, servlet))
                .toList();
        return listeners.ofTarget().stream()
                .map(root -> new WebModule(name, Uris.below(root, contextRoot), servlets))
                .toList();
    }

    @Override
    public boolean answers() {
        return admin.answers();
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return Optional.of(new GlassFishAdmin(admin))
                .filter(any -> type == GlassFishAdmin.class)
                .map(type::cast);
    }

    @Override
    public void requestShutdown() {
        try {
            admin.run("stop-domain", Map.of("force", "true"));
        } catch (ContainerException e) {
            LOG.log(Level.DEBUG, "The domain ended before it answered, or could not be asked to", e);
        }
    }

    @Override
    public void close() {
        if (owner.isPresent()) {
            libraries.drain().forEach(this::undeploy);
        }
    }
}
