package dev.berth.support.lifecycle;

import dev.berth.spi.SettingType;
import java.util.List;
import org.apiguardian.api.API;

/** The type of a setting that holds one item on each line. */
@API(status = API.Status.INTERNAL)
public final class Lines {
    /** Lines without the white space around them; blank ones and those that start with {@code #} are left out. */
    public static final SettingType<List<String>> TYPE = SettingType.of(
            "lines",
            text -> text.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList());

    private Lines() {}
}
