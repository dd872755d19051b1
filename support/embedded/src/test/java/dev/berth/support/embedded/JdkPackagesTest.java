package dev.berth.support.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;

class JdkPackagesTest {
    @Test
    void opensNothingWhenSwitchedOffAndNamesTheFlags() {
        List<String> packages = List.of("java.base/java.time.zone");
        Settings off = Settings.defaults().with(JdkPackages.SETTING, "false");

        assertThatThrownBy(() -> JdkPackages.open(packages, off))
                .hasMessageContainingAll(
                        "openJdkPackages is false", "--add-opens=java.base/java.time.zone=ALL-UNNAMED");
        assertThat(isOpen()).isFalse();

        JdkPackages.open(packages, Settings.defaults());
        assertThat(isOpen()).isTrue();
        assertThatCode(() -> JdkPackages.open(packages, off)).doesNotThrowAnyException();
    }

    private boolean isOpen() {
        return Object.class.getModule().isOpen("java.time.zone", getClass().getModule());
    }
}
