package dev.berth.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Maven project in which each class deploys a small archive with one CDI bean, and each of its tests asks that
 * bean from inside the server.
 *
 * @param isShared whether the classes inherit one deployment instead
 */
record Workload(Path folder, Flavor flavor, int classes, int testsEach, boolean isShared) {
    /** What the tests are written for, and whose adapters they run on. */
    enum Flavor {
        ARQUILLIAN,
        BRIDGE,
        BERTH
    }

    static final int CLASSES = 20;
    static final int TESTS_EACH = 10;

    private static final String EE = "jakarta.platform:jakarta.jakartaee-api:10.0.0";
    /** The same server releases for both. */
    private static final Map<String, List<String>> SERVERS = Map.of(
            "weld-embedded", List.of("org.jboss.weld:weld-core-impl:6.0.4.Final"),
            "tomcat-embedded",
                    List.of(
                            "org.apache.tomcat.embed:tomcat-embed-core:10.1.62",
                            "org.apache.tomcat.embed:tomcat-embed-jasper:10.1.62",
                            "org.jboss.weld.servlet:weld-servlet-core:5.1.7.Final"),
            "tomcat-managed", List.of("org.jboss.weld.servlet:weld-servlet-core:5.1.7.Final"),
            "liberty-managed", List.of(EE),
            "hibernate-embedded", List.of(EE),
            "wildfly-managed", List.of(EE),
            "glassfish-remote", List.of(EE));

    private static final Map<String, List<String>> PEER_ADAPTERS = Map.of(
            "weld-embedded", List.of("org.jboss.arquillian.container:arquillian-weld-embedded:4.0.1.Final"),
            "tomcat-embedded", List.of("org.jboss.arquillian.container:arquillian-tomcat-embedded-10:1.2.0.Final"),
            "tomcat-managed", List.of("org.jboss.arquillian.container:arquillian-tomcat-managed-10:1.2.5.Final"),
            "liberty-managed", List.of("io.openliberty.arquillian:arquillian-liberty-managed-jakarta:2.1.3"),
            "wildfly-managed", List.of("org.wildfly.arquillian:wildfly-arquillian-container-managed:5.1.0.Final"),
            "glassfish-remote",
                    List.of(
                            "org.omnifaces.arquillian:arquillian-glassfish-server-remote:1.4",
                            "org.jboss.arquillian.protocol:arquillian-protocol-servlet-jakarta:10.0.0.Final"));

    void write(String adapter, String berthVersion, Map<String, String> settings) throws IOException {
        Folders.delete(folder);
        String arquillian = "org.jboss.arquillian.junit5:arquillian-junit5-container:1.10.2.Final";
        String ownAdapter = "dev.berth:berth-adapter-" + adapter + ":" + berthVersion;
        List<String> runner = switch (flavor) {
            case BERTH -> List.of("dev.berth:berth-junit:" + berthVersion, ownAdapter);
            case BRIDGE -> List.of(arquillian, "dev.berth:berth-arquillian-bridge:" + berthVersion, ownAdapter);
            case ARQUILLIAN ->
                Stream.concat(Stream.of(arquillian), PEER_ADAPTERS.getOrDefault(adapter, List.of()).stream())
                        .toList();
        };
        file(
                "pom.xml",
                template("pom.xml")
                        .formatted(Stream.of(
                                        List.of("org.junit.jupiter:junit-jupiter:5.13.4"),
                                        runner,
                                        SERVERS.getOrDefault(adapter, List.of()))
                                .flatMap(List::stream)
                                .map(coordinates ->
                                        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>test</scope></dependency>"
                                                .formatted((Object[]) coordinates.split(":", -1)))
                                .collect(joining("\n"))));
        file(
                "src/test/resources/arquillian.xml",
                settings.entrySet().stream()
                        .map(setting ->
                                "<property name='" + setting.getKey() + "'>" + setting.getValue() + "</property>")
                        .collect(joining(
                                "",
                                "<arquillian xmlns='http://jboss.org/schema/arquillian'><container qualifier='server' default='true'><configuration>",
                                "</configuration></container></arquillian>")));
        for (int number = 0; number < classes; number++) {
            saveBean(number, 0);
            source("Bean" + number + "Test", testClass(number));
        }
        if (isShared) {
            source(
                    "Base",
                    "public abstract class Base { "
                            + deployment("(shared = true)", "shared", IntStream.range(0, classes)) + " }");
        }
    }

    /** Each revision of a bean compiles to other code, and passes the same tests. */
    void saveBean(int number, int revision) throws IOException {
        source(
                "Bean" + number,
                "@jakarta.enterprise.context.ApplicationScoped public class Bean%d { public int plus(int other) { return other + %d - %d; } }"
                        .formatted(number, number + revision, revision));
    }

    private String testClass(int number) {
        String annotation = flavor == Flavor.BERTH
                ? "@dev.berth.junit.BerthTest"
                : "@org.junit.jupiter.api.extension.ExtendWith(org.jboss.arquillian.junit5.ArquillianExtension.class)";
        String tests = IntStream.range(0, testsEach)
                .mapToObj(test ->
                        "@org.junit.jupiter.api.Test public void plus%d() { org.junit.jupiter.api.Assertions.assertEquals(%d, bean.plus(%1$d)); }"
                                .formatted(test, test + number))
                .collect(joining("\n"));
        return annotation + " public class Bean" + number + "Test "
                + (isShared ? "extends Base {" : "{ " + deployment("", "bean" + number, IntStream.of(number)))
                + "\n@jakarta.inject.Inject Bean" + number + " bean;\n" + tests + "\n}";
    }

    private String deployment(String attributes, String name, IntStream beans) {
        return (flavor == Flavor.BERTH
                        ? "@dev.berth.junit.Deployment"
                        : "@org.jboss.arquillian.container.test.api.Deployment")
                + attributes
                + " public static WebArchive archive() { return org.jboss.shrinkwrap.api.ShrinkWrap.create(WebArchive.class, \""
                + name + ".war\")"
                + beans.mapToObj(bean -> ".addClass(Bean" + bean + ".class)").collect(joining())
                + ".addAsWebInfResource(org.jboss.shrinkwrap.api.asset.EmptyAsset.INSTANCE, \"beans.xml\"); }";
    }

    void source(String name, String code) throws IOException {
        file(
                "src/test/java/workload/" + name + ".java",
                "package workload;\nimport org.jboss.shrinkwrap.api.spec.WebArchive;\n" + code + "\n");
    }

    void file(String name, String text) throws IOException {
        Files.createDirectories(requireNonNull(folder.resolve(name).getParent()));
        Files.writeString(folder.resolve(name), text);
    }

    private static String template(String name) throws IOException {
        try (InputStream in = requireNonNull(Workload.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
