package dev.berth.adapter.liberty.managed.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.process.ServerJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Changes the copy of a server's configuration, so that it has ports of its own on loopback and a log that Berth can read. */
final class PrivateConfiguration {
    private static final String DEFAULT_ENDPOINT = "defaultHttpEndpoint";

    /** The attributes that hold ports, by their elements. */
    private static final Map<String, List<String>> PORTS = Map.of(
            "httpEndpoint", List.of("httpPort", "httpsPort"),
            "iiopEndpoint", List.of("iiopPort"),
            "iiopsOptions", List.of("iiopsPort"),
            "wasJmsEndpoint", List.of("wasJmsPort", "wasJmsSSLPort"));

    /** Liberty has these endpoints unasked. */
    private static final String DEFAULTS = """
            <server>
              <httpEndpoint id="defaultHttpEndpoint"/>
              <iiopEndpoint id="defaultIiopEndpoint"><iiopsOptions id="defaultIiopsOptions"/></iiopEndpoint>
              <wasJmsEndpoint id="InboundJmsEndpoint"/>
            </server>""";

    private static final String OVERRIDES = """
            <server>
              <config updateTrigger="mbean"/>
              <logging messageFormat="simple" messageFileName="messages.log" logDirectory="${server.output.dir}/logs"
                  maxFileSize="0" rolloverStartTime="" rolloverInterval="-1" hideMessage=""/>
            </server>""";

    private final ServerFolder server;
    private final Map<String, Integer> chosen = new HashMap<>();
    private final Map<String, Integer> portVariables = new HashMap<>();
    private final Map<String, Element> missingApplications = new HashMap<>();

    PrivateConfiguration(ServerFolder server) {
        this.server = server;
    }

    void adapt(int httpPort, PortAllocator ports) {
        chosen.put("httpPort " + DEFAULT_ENDPOINT, httpPort);
        write("defaults/berth-endpoints.xml", XmlFile.of(new Content.Resources(DEFAULTS)));
        for (Path file : server.files(".*\\.xml")) {
            configurationIn(file).ifPresent(xml -> {
                listenOnLoopback(xml, ports);
                takeOutMissingApplications(xml);
                xml.write(file);
            });
        }
        XmlFile overrides = XmlFile.of(new Content.Resources(OVERRIDES));
        XmlFile.add(
                overrides.root(),
                "httpEndpoint",
                "id",
                DEFAULT_ENDPOINT,
                "enabled",
                "true",
                "host",
                PortAllocator.LOOPBACK,
                "httpPort",
                String.valueOf(httpPort));
        XmlFile.add(
                overrides.root(),
                "variable",
                "name",
                "berth.h2.jar",
                "value",
                ServerJvm.locationOf(org.h2.Driver.class).toString());
        // The configuration may use a port's variable in an address too.
        portVariables.forEach(
                (name, port) -> XmlFile.add(overrides.root(), "variable", "name", name, "value", String.valueOf(port)));
        write("overrides/zz-berth.xml", overrides);
    }

    /** Any other XML file may be there, even a broken one. */
    private static Optional<XmlFile> configurationIn(Path file) {
        try {
            return Optional.of(XmlFile.read(file.toUri()))
                    .filter(xml -> xml.root().getLocalName().equals("server"));
        } catch (ContainerException broken) {
            return Optional.empty();
        }
    }

    private void listenOnLoopback(XmlFile xml, PortAllocator ports) {
        PORTS.forEach((name, attributes) -> xml.all(name).forEach(endpoint -> {
            if (name.endsWith("Endpoint")) {
                endpoint.setAttribute("host", PortAllocator.LOOPBACK);
            }
            attributes.forEach(attribute -> movePort(endpoint, attribute, ports));
        }));
    }

    private void movePort(Element endpoint, String attribute, PortAllocator ports) {
        String written = endpoint.getAttribute(attribute).strip();
        if (written.equals("-1")) {
            return;
        }
        // Several files may describe one endpoint.
        int port = chosen.computeIfAbsent(
                attribute + " " + (endpoint.hasAttribute("id") ? endpoint.getAttribute("id") : chosen.size()),
                ports::free);
        endpoint.setAttribute(attribute, String.valueOf(port));
        if (written.matches("\\$\\{[\\w.-]+}")) {
            portVariables.put(written.substring(2, written.length() - 1), port);
        }
    }

    /** A project declares the archive that its build will make, and that declaration then serves a test's archive. */
    private void takeOutMissingApplications(XmlFile xml) {
        for (String kind : List.of("application", "webApplication", "enterpriseApplication")) {
            for (Element application : xml.all(kind)) {
                String location = application
                        .getAttribute("location")
                        .replaceFirst("^(\\$\\{(server\\.config|shared\\.app)\\.dir}/?)?(apps/)?", "");
                if (location.matches("[^$/\\\\]+") && !isThere(location)) {
                    missingApplications.put(location, application);
                    XmlFile.remove(application);
                }
            }
        }
    }

    private boolean isThere(String archive) {
        return Stream.of(
                        server.path(),
                        server.path().resolve("apps"),
                        server.user().resolve("shared/apps"))
                .anyMatch(folder ->
                        Files.exists(folder.resolve(archive)) || Files.exists(folder.resolve(archive + ".xml")));
    }

    Optional<Element> declarationOf(String archive) {
        return Optional.ofNullable(missingApplications.get(archive));
    }

    private void write(String dropIn, XmlFile xml) {
        Path file = server.path().resolve("configDropins").resolve(dropIn);
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be written: " + e, e);
        }
        xml.write(file);
    }
}
