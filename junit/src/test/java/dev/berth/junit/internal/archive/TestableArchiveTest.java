package dev.berth.junit.internal.archive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.samples.Samples;
import java.util.List;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

class TestableArchiveTest {
    private static final String FOLDER = "dev/berth/samples/";
    private static final String SAMPLE = FOLDER + "Samples$Sample.class";

    private static TestableArchive testable(Archive<?> archive) {
        return TestableArchive.of(
                ArchiveFiles.of(archive), TestClasses.of(List.of(Samples.Sample.class), List.of()), module -> {});
    }

    private static JavaArchive jarWithSample() {
        return ShrinkWrap.create(JavaArchive.class, "tests.jar").addAsResource(SAMPLE, SAMPLE);
    }

    @Test
    void addsTheTestsFamilyButNotTheCodeUnderTest() {
        WebArchive original = ShrinkWrap.create(WebArchive.class);
        assertThat(testable(original).files().paths(".*\\.class"))
                .map(path -> path.replace("WEB-INF/classes/" + FOLDER + "Samples", ""))
                .containsExactlyInAnyOrder(".class", "$Sample.class", "$Sample$Helper.class", "$Ancestor.class");
        assertThat(original.getContent()).isEmpty();
    }

    @Test
    void bringsOnlyTheLibrariesThatAreUsed() {
        assertThat(testable(ShrinkWrap.create(WebArchive.class)).libraries().stream()
                        .flatMap(library -> library.borrowablePackages().stream()))
                .contains("org.junit.", "org.assertj.")
                .doesNotContain("org.mockito.", "org.hamcrest.");
    }

    @Test
    void addsNoSecondCopyOfAClass() {
        assertThat(testable(ShrinkWrap.create(WebArchive.class).addAsLibrary(jarWithSample()))
                        .files()
                        .files())
                .doesNotContainKey("WEB-INF/classes/" + SAMPLE);
    }

    @Test
    void dropsTheArchivesOwnCopyOfJUnit() {
        WebArchive war = ShrinkWrap.create(WebArchive.class)
                .addAsLibrary(EmptyAsset.INSTANCE, "junit-jupiter-api-5.13.4.jar")
                .addAsLibrary(EmptyAsset.INSTANCE, "junit-4.13.2.jar");
        assertThat(testable(war).files().paths(".*\\.jar")).containsExactly("WEB-INF/lib/junit-4.13.2.jar");
    }

    @Test
    void choosesTheWebModuleThatHasTheTest() {
        EnterpriseArchive ear = ShrinkWrap.create(EnterpriseArchive.class)
                .addAsModule(ShrinkWrap.create(WebArchive.class, "a.war"))
                .addAsModule(ShrinkWrap.create(WebArchive.class, "b.war").addAsLibrary(jarWithSample()));
        assertThat(testable(ear).testModule()).isEqualTo("b.war");
    }
}
