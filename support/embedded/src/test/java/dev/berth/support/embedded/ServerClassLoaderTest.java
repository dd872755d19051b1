package dev.berth.support.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.spi.TestLibrary;
import dev.berth.spi.internal.shared.CodeLocations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;

class ServerClassLoaderTest {
    private static final Path JAR = CodeLocations.of(Assertions.class);
    private static final TestLibrary ASSERTJ = new TestLibrary(List.of(JAR), List.of("org.assertj."));

    @Test
    void aTestLibraryIsBorrowedFromTheTestJvm() throws IOException, ClassNotFoundException {
        try (ServerClassLoader server = new ServerClassLoader(List.of(JAR), getClass(), List.of())) {
            server.install(ASSERTJ);

            assertThat(server.loadClass(Condition.class.getName())).isSameAs(Condition.class);
        }
    }

    @Test
    void unlessTheServerHasBegunToUseItsOwnCopy() throws IOException, ClassNotFoundException {
        try (ServerClassLoader server = new ServerClassLoader(List.of(JAR), getClass(), List.of())) {
            server.loadClass(Assertions.class.getName());
            server.install(ASSERTJ);

            assertThat(server.loadClass(Condition.class.getName()).getClassLoader())
                    .isSameAs(server);
        }
    }
}
