package dev.berth.support.glassfish;

import java.util.List;
import java.util.Map;

/**
 * What an admin command answered.
 *
 * @param succeeded whether its exit code is {@code SUCCESS} or {@code WARNING}
 * @param parts its items, such as the lines of a list
 */
public record ActionReport(
        boolean succeeded, String message, Map<String, String> properties, List<ActionReport> parts) {
    /** The property that is there if the command failed on an instance, whatever its own exit code. */
    static final String PARTLY_FAILED = "berth.partlyFailed";

    /** Returns the messages of the items. */
    public List<String> lines() {
        return parts.stream().map(ActionReport::message).toList();
    }
}
