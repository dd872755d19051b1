package dev.berth.core.internal.shared.util;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentFileTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String ODD_FOLDER = "C:\\new \"Zoë\" #1";

    static class Writer {
        public static void main(String[] arguments) throws IOException {
            ArgumentFile.ofClassPath(Path.of(arguments[0]), ODD_FOLDER + File.pathSeparator + CLASS_PATH);
        }
    }

    static class Reader {
        public static void main(String[] arguments) {
            System.out.print(URLEncoder.encode(System.getProperty("java.class.path"), UTF_8));
        }
    }

    @Test
    void theLauncherReadsWhatWasWrittenWhateverTheDefaultCharset(@TempDir Path folder) throws IOException {
        // A charset that no platform has, and in which the umlaut is another byte.
        assertThat(java("-Dfile.encoding=IBM437", "-cp", CLASS_PATH, Writer.class.getName(), folder.toString()))
                .isEmpty();
        assertThat(java("@" + folder.resolve("class-path"), Reader.class.getName()))
                .startsWith(URLEncoder.encode(ODD_FOLDER + File.pathSeparator, UTF_8));
    }

    private static String java(String... arguments) throws IOException {
        List<String> command = Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        Stream.of(arguments))
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }
}
