package dev.berth.support.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

class ClassSharingTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"));

    @TempDir
    Path folder;

    @AfterEach
    void forgetTheCache() {
        System.clearProperty("berth.cache");
    }

    /** Loads a class as JBoss Modules does: from bytes, in a loader of its own, with a {@code jar:} URL as their source. */
    static final class Server extends SecureClassLoader {
        private Server() {
            super(null);
        }

        public static void main(String[] jar) throws IOException {
            URL source = URI.create("jar:" + Path.of(jar[0]).toUri() + "!/").toURL();
            Server loader = new Server();
            for (String name :
                    List.of("org.opentest4j.IncompleteExecutionException", "org.opentest4j.TestAbortedException")) {
                try (InputStream in = new URL(source, name.replace('.', '/') + ".class").openStream()) {
                    byte[] bytes = in.readAllBytes();
                    loader.defineClass(name, bytes, 0, bytes.length, new CodeSource(source, (CodeSigner[]) null));
                }
            }
        }
    }

    @Test
    void anInstallationsSecondRunNotesTheClassesThatLaterOnesMap() throws Exception {
        System.setProperty("berth.cache", folder.resolve("the cache").toString());
        Path installation = Files.copy(
                locationOf(TestAbortedException.class),
                Files.createDirectory(folder.resolve("a home")).resolve("server.jar"));
        ClassSharing sharing = new ClassSharing(JAVA, installation, folder);
        assertThat(sharing.flags()).isEmpty();

        run(sharing.flags(), installation);
        Path archive = Path.of(filesInCache().get(0).toString().replace(".wanted", ""));
        ClassArchiver.start(JAVA, archive, Files.readAllBytes(folder.resolve("loaded-classes.log")))
                .orElseThrow()
                .waitFor();

        assertThat(filesInCache()).containsExactly(archive, Path.of(archive + ".wanted"));
        List<String> flags = new ArrayList<>(sharing.flags());
        flags.add("-Xlog:class+load");
        assertThat(run(flags, installation)).contains("TestAbortedException source: shared objects file");
        assertThat(new ClassSharing(JAVA, folder.resolve("other"), folder).flags())
                .isEmpty();
    }

    private List<Path> filesInCache() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("the cache/classes"))) {
            return files.sorted().toList();
        }
    }

    private static String run(List<String> flags, Path jar) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(ServerJvm.executableIn(JAVA).toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", locationOf(Server.class).toString(), Server.class.getName(), jar.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-javaagent:jacoco.jar", "-XX:+UseZGC", "-Xshare:off", "-Xmx64g", "-XX:-UseCompressedOops"})
    void aFlagThatCouldKeepTheJvmFromStartingRulesItOut(String flag) {
        assertThat(ClassSharing.isPossible(JAVA, List.of(flag), List.of(flag))).isFalse();
    }
}
