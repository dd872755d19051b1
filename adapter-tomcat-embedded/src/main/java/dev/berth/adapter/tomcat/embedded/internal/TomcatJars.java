package dev.berth.adapter.tomcat.embedded.internal;

import dev.berth.spi.ContainerException;
import java.util.Map;
import java.util.Optional;

/** Notices a class path on which only some of Tomcat's jars were changed to another release. */
final class TomcatJars {

    private static final Map<String, String> ARTIFACTS = Map.of(
            "org.apache.jasper.Constants", "tomcat-embed-jasper",
            "org.apache.tomcat.websocket.WsSession", "tomcat-embed-websocket");

    private TomcatJars() {}

    static void requireOneRelease() {
        requireCoresRelease(ARTIFACTS, "org.apache.tomcat.embed");
    }

    static void requireClusterJars() {
        requireCoresRelease(
                Map.of(
                        "org.apache.catalina.ha.ClusterMessage",
                        "tomcat-catalina-ha",
                        "org.apache.catalina.tribes.Member",
                        "tomcat-tribes"),
                "org.apache.tomcat");
    }

    private static void requireCoresRelease(Map<String, String> artifacts, String group) {
        String core = org.apache.catalina.util.ServerInfo.getServerNumber().replaceFirst("\\.0$", "");
        artifacts.forEach((className, artifact) -> versionOf(className)
                .filter(version -> !line(version).equals(line(core)))
                .ifPresent(version -> {
                    throw new ContainerException("the class path has tomcat-embed-core " + core + " but " + artifact
                            + " " + version + ". Add " + group + ":" + artifact + ":" + core + " beside it");
                }));
    }

    private static Optional<String> versionOf(String className) {
        try {
            return Optional.ofNullable(Class.forName(className, false, TomcatJars.class.getClassLoader())
                    .getPackage()
                    .getImplementationVersion());
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }

    private static String line(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+).*", "$1");
    }
}
