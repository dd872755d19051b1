package dev.berth.adapter.jetty.embedded.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.cdi.ServletCdi;
import dev.berth.support.embedded.ClassPathJars;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.PortAllocator;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Eclipse Jetty in the test JVM. */
public final class JettyEmbeddedAdapter implements Adapter {
    static final Setting<String> BIND_ADDRESS = Setting.of(
                    "bindAddress", SettingType.TEXT, "The address on which Jetty listens.")
            .withDefault(PortAllocator.LOOPBACK);
    static final Setting<Integer> HTTP_PORT =
            Setting.of("bindHttpPort", SettingType.PORT, "The HTTP port, instead of a free one.");
    static final Setting<Path> TEMP_FOLDER = Setting.of(
            "tempDirectory",
            SettingType.PATH,
            "Where the container makes its private folder, instead of among the system's temporary files.");
    static final Setting<Path> REALM = Setting.of(
            "realmProperties",
            SettingType.PATH,
            "The users who can sign in, each on a line of the form `name: password,role,role`.");
    static final Setting<String> DEFAULTS = Setting.of(
            "defaultsDescriptor",
            SettingType.TEXT,
            "The file or URL of a descriptor that is read before each `web.xml`, instead of Jetty's.");
    static final Setting<List<String>> MIME_TYPES = Setting.of(
                    "mimeTypes", SettingType.ARGUMENTS, "Extensions and their media types, in turn.")
            .withDefault(List.of());
    static final Setting<Boolean> NAMED_CONTEXT = Setting.of(
                    "useArchiveNameAsContext", SettingType.BOOLEAN, "With `false`, each archive is served at the root.")
            .withDefault(true);
    static final Setting<Integer> HEADER_SIZE = Setting.of(
            "headerBufferSize",
            SettingType.integerFrom(1),
            "The most bytes that the headers of a request or response may have.");
    static final Setting<Integer> IDLE_TIMEOUT =
            Setting.of("idleTimeoutMillis", SettingType.integerFrom(0), "How long a connection may be silent.");
    static final Setting<String> REQUEST_COOKIES = Setting.of(
            "requestCookieCompliance", SettingType.TEXT, "Jetty's `CookieCompliance` for requests, such as `RFC2965`.");
    static final Setting<String> RESPONSE_COOKIES =
            Setting.of("responseCookieCompliance", SettingType.TEXT, "The same for responses.");

    private static final List<String> FOR_TLS = List.of(
            "ssl",
            "keystorePath",
            "keystorePassword",
            "trustStorePath",
            "trustStorePassword",
            "sniRequired",
            "sniHostCheck",
            "needClientAuth",
            "h2cEnabled");

    /** Called by {@link ServiceLoader}. */
    public JettyEmbeddedAdapter() {}

    @Override
    public String id() {
        return "jetty-embedded";
    }

    @Override
    public Mode mode() {
        return Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        Set<Capability> all = EnumSet.of(Capability.SERVLET, Capability.JNDI, Capability.SIDE_BY_SIDE);
        if (ServletCdi.isSeenBy(getClass().getClassLoader())) {
            all.add(Capability.CDI);
        }
        return all;
    }

    @Override
    public List<Setting<?>> settings() {
        Stream<Setting<?>> own = Stream.of(
                BIND_ADDRESS,
                HTTP_PORT,
                TEMP_FOLDER,
                REALM,
                DEFAULTS,
                MIME_TYPES,
                NAMED_CONTEXT,
                HEADER_SIZE,
                IDLE_TIMEOUT,
                REQUEST_COOKIES,
                RESPONSE_COOKIES,
                Embedding.ISOLATION,
                ClassPathJars.SERVER_PACKAGES,
                Setting.ignored("classloaderBehavior", "`isolation` decides what a deployment sees."),
                Setting.ignored("configurationClasses", "Each of Jetty's modules on the class path is used."),
                Setting.ignored("jettyPlus", "JNDI is always on."),
                Setting.ignored("inferredEncodings", "Declare encodings in `web.xml`."),
                Setting.ignored("httpConfiguration", "No text can give its value."),
                Setting.ignored("dumpServerAfterStart", "Jetty logs only what is wrong."));
        return Stream.concat(
                        own,
                        FOR_TLS.stream().map(name -> Setting.ignored(name, "Jetty listens for plain HTTP/1.1 only.")))
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        // The adapter brings EE 11, so whoever has added EE 10 wants that.
        boolean isEe10 = Environment.isEe10(getClass().getClassLoader())
                || request.dependencies().stream()
                        .anyMatch(jar -> String.valueOf(jar.getFileName()).startsWith("jetty-ee10-"));
        ClassPathJars jars = ClassPathJars.with(
                        "org.eclipse.jetty",
                        "org.slf4j.spi",
                        "org.objectweb.asm",
                        "org.apache.jasper",
                        "org.apache.el",
                        "org.apache.taglibs",
                        "org.eclipse.jdt",
                        "org.jboss.weld",
                        "org.jboss.classfilewriter",
                        "org.jboss.logging")
                .without(
                        isEe10 ? "org.eclipse.jetty.ee11" : "org.eclipse.jetty.ee10",
                        "org.eclipse.jetty.logging",
                        "org.apache.catalina",
                        "org.jboss.weld.environment.se",
                        "org.jboss.weld.junit",
                        "org.jboss.weld.junit5",
                        "org.glassfish.embeddable")
                .alongWith("dev.berth.support.cdi.ServletCdi");
        return Embedding.of(
                        JettyEmbeddedAdapter.class,
                        "dev.berth.adapter.jetty.embedded.internal.JettyServer",
                        "org.eclipse.jetty.ee11:jetty-ee11-annotations",
                        jars)
                .quietening("org.eclipse.jetty", "org.apache.jasper", "org.apache.tomcat", "org.jboss.weld", "jndi")
                .container(request, request.settings().find(TEMP_FOLDER));
    }
}
