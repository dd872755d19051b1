package dev.berth.benchmarks;

import dev.berth.benchmarks.Workload.Flavor;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The cases on a managed Tomcat and a managed Liberty. Both tools get the same installation and configuration. */
record InstalledServerCases(Maven maven, int pairs, Results results) {
    private static final String TOMCAT = "tomcat-managed";
    private static final String LIBERTY = "liberty-managed";

    /** Arquillian needs a base that it can write to, with a user of the manager and with Weld among its libraries. */
    void tomcat() throws IOException, InterruptedException {
        Path home = installation("org.apache.tomcat:tomcat", "10.1.59");
        Path copy = emptied("tomcat");
        Folders.copy(home, copy, path -> !home.resolve("webapps").equals(path.getParent()) || path.endsWith("manager"));
        PortAllocator ports = new PortAllocator();
        String port = String.valueOf(ports.free("http"));
        Path serverXml = copy.resolve("conf/server.xml");
        Files.writeString(
                serverXml,
                Files.readString(serverXml)
                        .replace("port=\"8005\"", "port=\"" + ports.free("stop") + "\"")
                        .replace("port=\"8080\"", "address=\"127.0.0.1\" port=\"" + port + "\""));
        String password = UUID.randomUUID().toString();
        Files.writeString(
                copy.resolve("conf/tomcat-users.xml"),
                "<tomcat-users><user username='peer' password='" + password
                        + "' roles='manager-script'/></tomcat-users>");
        Subject peer = maven.prepare(
                Flavor.ARQUILLIAN,
                TOMCAT,
                TOMCAT,
                Map.of(
                        "catalinaHome",
                        copy.toString(),
                        "catalinaBase",
                        copy.toString(),
                        "bindAddress",
                        PortAllocator.LOOPBACK,
                        "bindHttpPort",
                        port,
                        "jmxPort",
                        String.valueOf(ports.free("jmx")),
                        "user",
                        "peer",
                        "pass",
                        password,
                        "javaVmArguments",
                        "-Dcom.sun.management.jmxremote.host=127.0.0.1 -Djava.rmi.server.hostname=127.0.0.1"));
        ports.release();
        maven.run(
                peer.workload().folder(),
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies",
                "-DincludeGroupIds=org.jboss.weld,org.jboss.classfilewriter,org.jboss.logging,"
                        + "jakarta.enterprise,jakarta.inject,jakarta.interceptor",
                "-DoutputDirectory=" + copy.resolve("lib"));
        compare(
                "Tomcat managed with CDI",
                peer,
                maven.prepare(Flavor.BERTH, TOMCAT, TOMCAT, Map.of("catalinaHome", home.toString())));
    }

    void liberty() throws IOException, InterruptedException {
        Path home = installation("io.openliberty:openliberty-runtime", "25.0.0.9");
        PortAllocator ports = new PortAllocator();
        int port = ports.free("http");
        ports.release();
        List<Subject> both = new ArrayList<>();
        for (Flavor flavor : List.of(Flavor.ARQUILLIAN, Flavor.BERTH)) {
            Path user = emptied("liberty-" + flavor);
            Files.writeString(
                    Files.createDirectories(user.resolve("servers/defaultServer"))
                            .resolve("server.xml"),
                    """
                    <server>
                      <featureManager><feature>webProfile-10.0</feature><feature>localConnector-1.0</feature></featureManager>
                      <httpEndpoint id="defaultHttpEndpoint" host="127.0.0.1" httpPort="%d" httpsPort="-1"/>
                    </server>""".formatted(port));
            both.add(maven.prepare(
                    flavor,
                    LIBERTY,
                    LIBERTY,
                    Map.of(
                            "wlpHome",
                            home.toString(),
                            "usrDir",
                            user.toString(),
                            "httpPort",
                            String.valueOf(port),
                            "serverStartTimeout",
                            "120")));
        }
        compare("Liberty managed", both.get(0), both.get(1));
    }

    /** Both boot once before, as Liberty is quicker from its second boot on. */
    private void compare(String title, Subject peer, Subject own) throws IOException, InterruptedException {
        peer.run();
        own.run();
        for (int pair = 0; pair < pairs; pair++) {
            peer.measure();
            own.measure();
        }
        results.compare(title, peer, own);
    }

    private static Path emptied(String name) {
        Path folder = Path.of("target", name).toAbsolutePath();
        Folders.delete(folder);
        return folder;
    }

    private static Path installation(String distribution, String release) {
        return new ServerInstallation(
                        Setting.of("home", SettingType.PATH, "A folder."),
                        List.of(),
                        List.of(),
                        Setting.of("version", ServerInstallation.VERSION, "A release."),
                        "lib")
                .locate(ContainerRequest.of("benchmark", Settings.defaults()), distribution, release, true);
    }
}
