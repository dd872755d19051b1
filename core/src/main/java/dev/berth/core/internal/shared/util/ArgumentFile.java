package dev.berth.core.internal.shared.util;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Hands the {@code java} launcher a class path, which can be longer than a command line. */
public final class ArgumentFile {
    /** The launcher knows nothing of the default charset, which is UTF-8 everywhere from JDK 18 on. */
    public static final Charset PLATFORM =
            Charset.forName(System.getProperty("sun.jnu.encoding", System.getProperty("native.encoding")));

    private ArgumentFile() {}

    /** Writes a file into the folder, and returns the argument that stands for it. */
    public static String ofClassPath(Path folder, String classPath) throws IOException {
        String quoted = "\"" + classPath.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
        try {
            return "@" + Files.writeString(folder.resolve("class-path").toAbsolutePath(), "-cp " + quoted, PLATFORM);
        } catch (CharacterCodingException e) {
            throw new IOException(
                    "the class path has a character that Java cannot be started with under the system's encoding, "
                            + PLATFORM + ": " + classPath,
                    e);
        }
    }
}
