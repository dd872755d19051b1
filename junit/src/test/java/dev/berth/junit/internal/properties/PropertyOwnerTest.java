package dev.berth.junit.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyOwnerTest {

    @ParameterizedTest
    @CsvSource({
        "java.home, CLIENT",
        "user.dir, CLIENT",
        "file.encoding, CLIENT",
        "surefire.test.class.path, CLIENT",
        "maven.repo.local, CLIENT",
        "basedir, CLIENT",
        "jboss.home.dir, TOOL",
        "arq.container.a.configuration.password, TOOL",
        "shop.mode, USER",
        "user.password, USER",
        "javascript.enabled, USER"
    })
    void isToldByTheName(String name, PropertyOwner owner) {
        assertThat(PropertyOwner.of(name)).isEqualTo(owner);
    }
}
