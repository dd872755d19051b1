package dev.berth.arquillian.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedFrameworkTest {
    private static final String BOOT_SERVICE = "META-INF/services/org.jboss.arquillian.core.spi.ExtensionLoader";
    private static final String PROBE = "org/jboss/arquillian/core/spi/LoadableExtension$Validate.class";

    @TempDir
    Path folder;

    private static JavaArchive jar(String name, String... paths) {
        JavaArchive jar = ShrinkWrap.create(JavaArchive.class, name);
        Stream.of(paths).forEach(path -> jar.add(new StringAsset(path), path));
        return jar;
    }

    private static WebArchive packaged() {
        return ShrinkWrap.create(WebArchive.class)
                .addAsLibrary(
                        jar("arquillian-core.jar", BOOT_SERVICE, PROBE, "org/jboss/arquillian/core/spi/Manager.class"))
                .addAsLibrary(jar("arquillian-junit5.jar", "org/junit/jupiter/api/Test.class", "com/acme/Added.class"))
                .addAsLibrary(jar("extension.jar", "org/jboss/arquillian/acme/Extension.class"));
    }

    private static List<String> filesIn(byte[] jar) throws IOException {
        List<String> names = new ArrayList<>();
        ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar));
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            names.add(entry.getName());
        }
        return names.stream().filter(name -> !name.endsWith("/")).toList();
    }

    @Test
    void movesTheFrameworksClassesToOneJarAndLeavesWhatMustSeeTheApplication() throws IOException {
        SharedFramework shared = SharedFramework.takenFrom(packaged(), folder).orElseThrow();

        assertThat(filesIn(Files.readAllBytes(shared.library().locations().get(0))))
                .containsExactly(
                        BOOT_SERVICE,
                        "org/jboss/arquillian/core/spi/Manager.class",
                        "org/junit/jupiter/api/Test.class");
        assertThat(filesIn(shared.files().get("WEB-INF/lib/arquillian-core.jar")))
                .containsExactly(BOOT_SERVICE, PROBE);
        assertThat(filesIn(shared.files().get("WEB-INF/lib/arquillian-junit5.jar")))
                .containsExactly("com/acme/Added.class");
        assertThat(SharedFramework.takenFrom(packaged(), folder).orElseThrow().library())
                .isEqualTo(shared.library());
    }

    @ParameterizedTest
    @ValueSource(strings = {"org/junit/jupiter/api/Other.class", "org/jboss/shrinkwrap/impl/base/Base.class"})
    void leavesAWarWholeThatHasAPartOfTheFrameworkItself(String path) {
        Asset compressed =
                new ByteArrayAsset(jar("own.jar", path).as(ZipExporter.class).exportAsInputStream());

        assertThat(SharedFramework.takenFrom(packaged().addAsLibrary(compressed, "own.jar"), folder))
                .isEmpty();
        assertThat(SharedFramework.takenFrom(packaged().addAsResource(new StringAsset(""), path), folder))
                .isEmpty();
    }

    @Test
    void leavesAnArchiveWithoutTestsWhole() {
        assertThat(SharedFramework.takenFrom(ShrinkWrap.create(WebArchive.class), folder))
                .isEmpty();
    }
}
