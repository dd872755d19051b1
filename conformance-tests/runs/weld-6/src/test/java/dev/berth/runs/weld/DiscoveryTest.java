package dev.berth.runs.weld;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.Berth;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.spi.Extension;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.support.ReflectionSupport;

class DiscoveryTest {
    private final Berth berth = Berth.open("weld-embedded");

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        berth.close();
    }

    private static StringAsset beansXml(String mode) {
        return new StringAsset(
                mode.isEmpty()
                        ? ""
                        : "<beans xmlns='https://jakarta.ee/xml/ns/jakartaee' version='4.0' bean-discovery-mode='"
                                + mode + "'/>");
    }

    private static JavaArchive library() {
        return Beans.jar("library.jar", Beans.Plain.class, Beans.Scoped.class);
    }

    private static WebArchive war(String name, Class<?>... classes) {
        return ShrinkWrap.create(WebArchive.class, name).merge(Beans.jar("classes.jar", classes), "WEB-INF/classes");
    }

    private List<?> beansSeenIn(Archive<?> archive) {
        Path file = folder.resolve(archive.getName());
        archive.as(ZipExporter.class).exportTo(file.toFile());
        berth.container().start();
        String census = Beans.Census.class.getName();
        return berth.container().deploy(file).localAccess().orElseThrow().call(census, () -> {
            Class<?> type = ReflectionSupport.tryToLoadClass(census).getOrThrow(IllegalStateException::new);
            return (List<?>) ((Supplier<?>) ReflectionSupport.newInstance(type)).get();
        });
    }

    @ParameterizedTest
    @CsvSource({"all, Plain Scoped", "annotated, Scoped", "'', Scoped", "none, ''"})
    void eachJarFollowsItsOwnBeansXml(String mode, String beans) {
        WebArchive war = war("shop.war", Beans.Census.class)
                .addAsWebInfResource(beansXml("all"), "beans.xml")
                .addAsLibrary(library().addAsManifestResource(beansXml(mode), "beans.xml"));
        assertThat(beansSeenIn(war).stream().map(String::valueOf).collect(joining(" ")))
                .isEqualTo(beans);
    }

    @Test
    void aJarWithoutBeansXmlHasItsAnnotatedBeans() {
        assertThat(beansSeenIn(library().merge(Beans.jar("census.jar", Beans.Census.class))))
                .isEqualTo(List.of("Scoped"));
    }

    @Test
    void aWebModuleSeesTheEarsLibrariesButNotItsNeighbour() {
        EnterpriseArchive ear = ShrinkWrap.create(EnterpriseArchive.class, "shop.ear")
                .addAsLibrary(library())
                .addAsModule(war("a.war", Beans.Neighbour.class))
                .addAsModule(war("b.war", Beans.Census.class));
        assertThat(beansSeenIn(ear)).isEqualTo(List.of("Scoped"));
    }

    /** The class path names {@link Beans.AddsPlain} too, which no other test here gets to see. */
    @Test
    void theArchivesOwnExtensionLoads() {
        JavaArchive jar = Beans.jar("shop.jar", Beans.Census.class, Beans.Plain.class, Beans.AddsPlain.class)
                .addAsServiceProvider(Extension.class, Beans.AddsPlain.class);
        assertThat(beansSeenIn(jar)).isEqualTo(List.of("Plain"));
    }

    @Test
    void theArchivesOwnBuildCompatibleExtensionLoads() {
        JavaArchive jar = Beans.jar("shop.jar", Beans.Census.class, Beans.Plain.class, Beans.ScansPlain.class)
                .addAsServiceProvider(BuildCompatibleExtension.class, Beans.ScansPlain.class);
        assertThat(beansSeenIn(jar)).isEqualTo(List.of("Plain"));
    }

    @Test
    void theClassPathsExtensionStaysOutEvenWithoutIsolation() {
        berth.container().start(Map.of("isolation", "false"));
        assertThat(beansSeenIn(library().merge(Beans.jar("census.jar", Beans.Census.class))))
                .isEqualTo(List.of("Scoped"));
    }
}
