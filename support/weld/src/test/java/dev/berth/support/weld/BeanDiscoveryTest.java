package dev.berth.support.weld;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BeanDiscoveryTest {

    @ApplicationScoped
    static class Scoped {}

    static class Plain {}

    @TempDir
    Path root;

    private void write(String path, byte[] content) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.write(root.resolve(path), content);
    }

    private Collection<String> beansWith(String path, String content) throws IOException {
        for (Class<?> type : List.of(Scoped.class, Plain.class)) {
            String file = type.getName().replace('.', '/') + ".class";
            try (InputStream in = type.getResourceAsStream("/" + file)) {
                write(file, in.readAllBytes());
            }
        }
        write(path, content.getBytes(UTF_8));
        return new BeanDiscovery(Set.of(ApplicationScoped.class), false)
                .discover(ClassRoot.ofJar("test", root), getClass().getClassLoader())
                .getBeanClasses();
    }

    private Collection<String> beansInMode(String mode) throws IOException {
        return beansWith(
                "META-INF/beans.xml",
                "<beans xmlns='https://jakarta.ee/xml/ns/jakartaee' version='4.0' bean-discovery-mode='" + mode
                        + "'/>");
    }

    @Test
    void anEmptyFileMeansAnnotatedClasses() throws IOException {
        assertThat(beansWith("META-INF/beans.xml", "")).containsExactly(Scoped.class.getName());
    }

    @Test
    void soDoesNoFile() throws IOException {
        assertThat(beansWith("readme.txt", "")).containsExactly(Scoped.class.getName());
    }

    @Test
    void theModeChoosesAllOrNone() throws IOException {
        assertThat(beansInMode("all")).containsExactlyInAnyOrder(Scoped.class.getName(), Plain.class.getName());
        assertThat(beansInMode("none")).isEmpty();
    }

    @Test
    void aJarWithAnExtensionAndNoFileHasNoBeans() throws IOException {
        assertThat(beansWith("META-INF/services/jakarta.enterprise.inject.spi.Extension", "some.Extension"))
                .isEmpty();
    }
}
