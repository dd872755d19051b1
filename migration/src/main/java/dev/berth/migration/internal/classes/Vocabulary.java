package dev.berth.migration.internal.classes;

import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The types that a migration replaces, and what becomes of each. */
final class Vocabulary {
    static final String TEST_API = "org.jboss.arquillian.container.test.api.";
    static final String RESOURCE = "org.jboss.arquillian.test.api.ArquillianResource";
    static final String EXTENSION = "org.jboss.arquillian.junit5.ArquillianExtension";
    static final String PERSISTENCE = "org.jboss.arquillian.persistence.";
    static final String TRANSACTIONAL = "org.jboss.arquillian.transaction.api.annotation.Transactional";
    static final String RIDER = "com.github.database.rider.";
    static final String RIDER_EXTENSION = RIDER + "junit5.DBUnitExtension";
    static final String JUPITER = "org.junit.jupiter.api.";
    static final String EXTEND_WITH = JUPITER + "extension.ExtendWith";
    static final String BERTH_TEST = "dev.berth.junit.BerthTest";
    static final String RUN_AS_CLIENT = "dev.berth.junit.RunAsClient";

    /** The annotation has been in two packages. */
    static final Set<String> MARKERS = Set.of(
            "org.jboss.arquillian.junit5.ArquillianTest",
            "org.jboss.arquillian.junit5.container.annotation.ArquillianTest");

    /** Types that change only their name. */
    static final Map<String, String> RENAMED = Map.of(
            RESOURCE,
            "dev.berth.junit.BerthResource",
            TEST_API + "Deployment",
            "dev.berth.junit.Deployment",
            TEST_API + "RunAsClient",
            RUN_AS_CLIENT,
            TEST_API + "ShouldThrowException",
            "dev.berth.junit.ShouldThrowException",
            TEST_API + "OperateOnDeployment",
            "dev.berth.junit.OperateOnDeployment",
            TEST_API + "TargetsContainer",
            "dev.berth.junit.TargetsContainer",
            TEST_API + "OverProtocol",
            "dev.berth.junit.OverProtocol",
            TEST_API + "BeforeDeployment",
            "dev.berth.junit.BeforeDeployment",
            TEST_API + "Deployer",
            "dev.berth.junit.Deployer",
            TEST_API + "ContainerController",
            "dev.berth.junit.ContainerController");

    /** Annotations that are written anew, and the enums in their values. */
    static final Set<String> REWRITTEN = Stream.of(
                    MARKERS.stream(),
                    Stream.of(
                            EXTENSION,
                            RIDER_EXTENSION,
                            TRANSACTIONAL,
                            TRANSACTIONAL.replace("Transactional", "TransactionMode")),
                    in(
                            PERSISTENCE,
                            "UsingDataSet ShouldMatchDataSet ApplyScriptBefore ApplyScriptAfter CreateSchema DataSource Cleanup CleanupStrategy TestExecutionPhase BuiltInCleanupStrategy"),
                    in(
                            RIDER,
                            "core.api.dataset.DataSet core.api.dataset.ExpectedDataSet core.api.dataset.SeedStrategy core.api.dataset.CompareOperation junit5.api.DBRider cdi.api.DBRider cdi.api.DBUnitInterceptor"))
            .flatMap(names -> names)
            .collect(toSet());

    /** With these, every name that a star import of one of the packages above can mean is known. */
    private static final Set<String> KNOWN = Stream.of(
                    RENAMED.keySet().stream(),
                    REWRITTEN.stream(),
                    in(TEST_API, "Config Testable DeploymentConfiguration DeploymentContent"),
                    in(
                            PERSISTENCE,
                            "CleanupUsingScript DataSeedStrategy JpaCacheEviction JpaCacheEvictionStrategy PersistenceTest SeedDataUsing"),
                    in(RIDER + "core.api.dataset.", "DataSetProvider DataSetExecutor DataSetFormat DataSetModifier"),
                    in(JUPITER, "BeforeAll AfterAll extension.ExtendWith extension.RegisterExtension"))
            .flatMap(names -> names)
            .collect(toSet());

    private Vocabulary() {}

    private static Stream<String> in(String prefix, String names) {
        return Stream.of(names.split(" ")).map(name -> prefix + name);
    }

    static boolean isKnown(String type) {
        return KNOWN.contains(type);
    }

    static boolean knowsPackage(String name) {
        return KNOWN.stream()
                .anyMatch(type -> type.substring(0, type.lastIndexOf('.')).equals(name));
    }

    /** Returns whether a name is of Arquillian or of one of its extensions. */
    static boolean isArquillians(String name) {
        return name.matches("(org\\.jboss(\\.as)?|org\\.wildfly|org|org\\.eu\\.ingwar\\.tools)\\.arquillian\\..*");
    }

    static boolean isForeign(String name) {
        return isArquillians(name) || name.startsWith(RIDER);
    }

    static boolean isAboutData(String name) {
        return name.startsWith(PERSISTENCE) || name.startsWith(RIDER) || name.equals(TRANSACTIONAL);
    }
}
