package dev.berth.support.lifecycle;

import dev.berth.spi.ContainerException;
import dev.berth.spi.SettingType;
import dev.berth.spi.internal.shared.TextDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** Settings and files that hold one item on each line. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class Lines {
    /** Lines without the white space around them; blank ones and those that start with {@code #} are left out. */
    public static final SettingType<List<String>> TYPE = SettingType.of(
            "lines",
            text -> text.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList());

    private Lines() {}

    /**
     * Reads a user's file in the same way, however its editor has encoded it.
     *
     * @throws ContainerException if it cannot be read
     */
    public static List<String> of(Path file) {
        try {
            return TYPE.parse(TextDecoder.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be read: " + e, e);
        }
    }
}
