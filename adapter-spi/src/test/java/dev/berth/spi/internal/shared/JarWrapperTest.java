package dev.berth.spi.internal.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarWrapperTest {
    private static final byte[] CONTENT = "<x/>".getBytes(UTF_8);

    @Test
    void theJarIsTheOneLibraryAndKeepsItsEntries() throws IOException {
        Map<String, byte[]> jar = new LinkedHashMap<>();
        jar.put("shop/", new byte[0]);
        jar.put("shop/Cart.class", "cart".getBytes(UTF_8));
        jar.put("META-INF/ejb-jar.xml", CONTENT);
        jar.put(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\nName-Of-Shop: Ada\n".getBytes(UTF_8));

        Map<String, byte[]> war = JarWrapper.warAround("shop.jar", jar);

        assertThat(war).containsOnlyKeys("WEB-INF/lib/shop.jar", "WEB-INF/ejb-jar.xml");
        Map<String, String> packed = new LinkedHashMap<>();
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(war.get("WEB-INF/lib/shop.jar")))) {
            assertThat(in.getManifest().getMainAttributes().getValue("Name-Of-Shop"))
                    .isEqualTo("Ada");
            for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                packed.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        assertThat(packed).isEqualTo(Map.of("shop/", "", "shop/Cart.class", "cart", "META-INF/ejb-jar.xml", "<x/>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ejb-jar.xml", "glassfish-ejb-jar.xml", "jboss-ejb3.xml", "jboss-deployment-structure.xml"})
    void aDescriptorOfTheModuleIsCopiedToWebInf(String name) {
        assertThat(JarWrapper.moduleDescriptorsOf(Map.of("META-INF/" + name, CONTENT)))
                .containsExactly(Map.entry("WEB-INF/" + name, CONTENT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "META-INF/beans.xml",
                "META-INF/persistence.xml",
                "META-INF/ejb/orm.xml",
                "META-INF/ejb-jar.xml.bak",
                "ejb-jar.xml",
                "shop/META-INF/ejb-jar.xml"
            })
    void anyOtherFileStaysInTheLibraryAlone(String path) {
        assertThat(JarWrapper.warAround("shop.jar", Map.of(path, CONTENT))).containsOnlyKeys("WEB-INF/lib/shop.jar");
    }
}
