package dev.berth.support.glassfish;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * What an admin command answered.
 *
 * @param succeeded whether its exit code is {@code SUCCESS} or {@code WARNING}
 * @param parts its items, such as the lines of a list
 * @param warnings what it has to say although it may have succeeded, such as that it failed on an instance
 */
@API(status = API.Status.INTERNAL)
public record ActionReport(
        boolean succeeded,
        String message,
        Map<String, String> properties,
        List<ActionReport> parts,
        List<String> warnings) {
    /** Returns the messages of the items. */
    public List<String> lines() {
        return parts.stream().map(ActionReport::message).toList();
    }
}
