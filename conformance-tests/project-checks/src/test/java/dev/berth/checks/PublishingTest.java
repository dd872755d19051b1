package dev.berth.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishingTest {
    static List<Path> modules() {
        return BerthClasses.publishedModules();
    }

    private static String artifactOf(Path module) {
        return "berth-" + module.toString().replaceAll("[/\\\\]", "-");
    }

    @ParameterizedTest
    @MethodSource("modules")
    void isInTheBom(Path module) {
        assertThat(Checkout.read(Path.of("bom/pom.xml")))
                .contains("<artifactId>" + artifactOf(module) + "</artifactId>");
    }

    /** A user's module-info may already require the name that the JDK derives from the jar's. */
    @ParameterizedTest
    @MethodSource("modules")
    void hasTheModuleNameThatItsFileNameGives(Path module) {
        assertThat(Checkout.read(module.resolve("pom.xml")))
                .contains("<module.name>" + artifactOf(module).replace('-', '.') + "</module.name>");
    }

    @Test
    void theNoticeNamesEachJarThatTheDownloaderCarries() {
        assertThat(Checkout.list("support/download/target/classes/META-INF/berth/resolver", "*.jar"))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(noticeOf("support/download").split("[\\s,:]+"))
                        .contains(jar.getFileName().toString().replaceFirst("-\\d.*", "")));
    }

    @Test
    void theNoticeNamesEachLibraryThatPersistenceCarries() {
        String carried =
                Checkout.read(Path.of("persistence/pom.xml")).replaceFirst("(?s).*<includeArtifactIds>(.*?)<.*", "$1");

        assertThat(noticeOf("persistence").split("[\\s,:]+")).contains(carried.split(","));
    }

    private static String noticeOf(String module) {
        return Checkout.read(Path.of(module, "src/main/resources/META-INF/NOTICE"));
    }
}
