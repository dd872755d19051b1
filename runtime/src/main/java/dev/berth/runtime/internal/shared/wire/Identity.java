package dev.berth.runtime.internal.shared.wire;

/**
 * What Jupiter in the server calls a node.
 *
 * @param segmentType with {@code segmentValue}, the last segment of its unique id
 * @param legacyName the name that Surefire and other XML reports show
 * @param source the URI of the source that a dynamic test names, or nothing if it has its parent's
 */
public record Identity(
        String segmentType,
        String segmentValue,
        String displayName,
        String legacyName,
        boolean isContainer,
        String source) {
    /** For an outcome that no node has given. */
    public static final Identity NONE = new Identity("", "", "", "", false, "");
}
