package dev.berth.runs.bridge;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.runs.common.Callers;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
class EmbeddedLibrariesTest {
    @Deployment
    static WebArchive archive() {
        return Callers.archive();
    }

    @Test
    void assertionLibrariesComeAlongButNotTheProjectsOtherClasses() {
        assertThatThrownBy(() -> Class.forName("dev.berth.runs.bridge.Teller"))
                .isInstanceOf(ClassNotFoundException.class);
    }
}
