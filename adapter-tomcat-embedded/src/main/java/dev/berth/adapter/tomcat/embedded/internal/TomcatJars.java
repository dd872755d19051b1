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
        String core = org.apache.catalina.util.ServerInfo.getServerNumber().replaceFirst("\\.0$", "");
        ARTIFACTS.forEach((className, artifact) -> versionOf(className)
                .filter(version -> !line(version).equals(line(core)))
                .ifPresent(version -> {
                    throw new ContainerException(
                            "the class path has tomcat-embed-core " + core + " but " + artifact + " " + version
                                    + ". Add the test dependency org.apache.tomcat.embed:" + artifact + ":" + core);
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
