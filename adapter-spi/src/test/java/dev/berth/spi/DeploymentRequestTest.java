package dev.berth.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeploymentRequestTest {

    @ParameterizedTest
    @ValueSource(strings = {"shop", "../shop.war", "a\\b.war", "...war", ".war", "a\nb.war"})
    void refusesANameThatIsNoPlainFileName(String name) {
        assertThatThrownBy(() -> DeploymentRequest.of(name, new Content.ZipBytes(new byte[0])))
                .hasMessageContaining("no archive name");
    }

    @Test
    void takesMavensExplodedFolderForAWar(@TempDir Path target) throws IOException {
        Files.createDirectories(target.resolve("shop-1.0/WEB-INF"));
        assertThat(DeploymentRequest.of(target.resolve("shop-1.0")).name()).isEqualTo("shop-1.0.war");
    }

    @Test
    void namesAMissingFile(@TempDir Path target) {
        assertThatThrownBy(() -> DeploymentRequest.of(target.resolve("gone.war")))
                .hasMessage("There is no archive at " + target.resolve("gone.war"));
    }
}
