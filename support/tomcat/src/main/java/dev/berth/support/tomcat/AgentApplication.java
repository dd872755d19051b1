package dev.berth.support.tomcat;

import static java.util.stream.Collectors.joining;

import dev.berth.spi.Content;
import dev.berth.spi.Settings;
import dev.berth.support.cdi.ServletCdi;
import dev.berth.support.cdi.WeldInstallation;
import dev.berth.support.embedded.ClassPathJars;
import dev.berth.support.lifecycle.LibraryJars;
import dev.berth.support.lifecycle.XmlFile;
import dev.berth.support.lifecycle.ZipArchive;
import dev.berth.support.tomcat.server.AgentServlet;
import dev.berth.support.tomcat.server.AgentToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apiguardian.api.API;
import org.w3c.dom.Element;

/** The web application that carries the agent, with Weld and the JDBC drivers of the test class path. */
@API(status = API.Status.INTERNAL)
public final class AgentApplication {
    private static final String SERVER = "dev/berth/support/tomcat/server/";
    private static final ClassPathJars WELD = ClassPathJars.with(
                    "org.jboss.weld", "org.jboss.classfilewriter", "org.jboss.logging")
            .without(
                    "org.jboss.weld.environment.se",
                    "org.jboss.weld.junit",
                    "org.jboss.weld.junit5",
                    "org.glassfish.embeddable");

    private final String token = UUID.randomUUID().toString();
    private final List<Path> libraries;

    /**
     * Finds the libraries.
     *
     * @throws ContainerException if they do not fit together
     */
    public AgentApplication(Settings settings) {
        ClassLoader loader = getClass().getClassLoader();
        ClassPathJars jars = ClassPathJars.with().withOnlyApis();
        if (ServletCdi.isSeenBy(loader)) {
            jars = WELD.withOnlyApis("enterprise", "decorator", "inject", "interceptor");
        }
        this.libraries = jars.alongWith("dev.berth.support.tomcat.server.Agent", "dev.berth.support.cdi.ServletCdi")
                .findIn(loader, settings);
        requireMatchingApi();
    }

    private void requireMatchingApi() {
        try {
            List<URL> locations = new ArrayList<>();
            for (Path library : libraries) {
                locations.add(library.toUri().toURL());
            }
            try (URLClassLoader asInTheServer = new URLClassLoader(locations.toArray(URL[]::new), null)) {
                WeldInstallation.requireMatchingApi(asInTheServer);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String token() {
        return token;
    }

    /** Returns it for a Tomcat of this machine, with a manager for the role {@code manager-script} in it too. */
    public ZipArchive withManager() {
        XmlFile xml = descriptor();
        addParameter(
                XmlFile.ensure(xml.root(), "servlet"),
                AgentServlet.LOCATIONS,
                libraries.stream().map(path -> path.toUri().toString()).collect(joining(" ")));
        addServlet(xml, "manager", "org.apache.catalina.manager.ManagerServlet", "/text/*");
        Element constraint = XmlFile.add(xml.root(), "security-constraint");
        addText(XmlFile.add(constraint, "web-resource-collection"), "url-pattern", "/text/*");
        addText(XmlFile.add(constraint, "auth-constraint"), "role-name", "manager-script");
        addText(XmlFile.add(xml.root(), "login-config"), "auth-method", "BASIC");
        addText(XmlFile.add(xml.root(), "security-role"), "role-name", "manager-script");
        return warOf(xml);
    }

    /** Returns it for a Tomcat anywhere. */
    ZipArchive withLibraries() {
        ZipArchive war = warOf(descriptor());
        war.put(AgentServlet.JAR, LibraryJars.merge(libraries).toBytes());
        return war;
    }

    private XmlFile descriptor() {
        XmlFile xml = XmlFile.of(
                new Content.Resources(
                        "<web-app xmlns='https://jakarta.ee/xml/ns/jakartaee' version='6.0' metadata-complete='true'><absolute-ordering/></web-app>"));
        addParameter(
                addServlet(xml, "agent", "dev.berth.support.tomcat.server.AgentServlet", "/agent/*"),
                AgentServlet.DIGEST,
                AgentToken.digestOf(token));
        return xml;
    }

    private static Element addServlet(XmlFile xml, String name, String className, String pattern) {
        Element servlet = XmlFile.add(xml.root(), "servlet");
        addText(servlet, "servlet-name", name);
        addText(servlet, "servlet-class", className);
        Element mapping = XmlFile.add(xml.root(), "servlet-mapping");
        addText(mapping, "servlet-name", name);
        addText(mapping, "url-pattern", pattern);
        return servlet;
    }

    private static void addParameter(Element servlet, String name, String value) {
        Element parameter = XmlFile.add(servlet, "init-param");
        addText(parameter, "param-name", name);
        addText(parameter, "param-value", value);
    }

    private static void addText(Element parent, String name, String text) {
        XmlFile.add(parent, name).setTextContent(text);
    }

    private static ZipArchive warOf(XmlFile descriptor) {
        ZipArchive war = ZipArchive.of(ZipArchive.warOf(descriptor.text()));
        for (String name : List.of("AgentServlet", "AgentToken", "UnscannedLoader")) {
            war.putResource("WEB-INF/classes/", SERVER + name + ".class", AgentApplication.class.getClassLoader());
        }
        return war;
    }
}
