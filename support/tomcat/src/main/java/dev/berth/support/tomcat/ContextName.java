package dev.berth.support.tomcat;

import dev.berth.support.lifecycle.DeploymentOwner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What tells the applications of a host apart. On a shared server, Berth adds its mark to the version.
 *
 * @param path the context path, which is empty for the root
 */
record ContextName(String path, String version) {
    private static final String BEFORE_VERSION = "##";
    private static final Pattern LISTED = Pattern.compile("(?m)^(/.*?):(?:running|stopped):\\d+:(.*)$");
    private static final Pattern MARKED = Pattern.compile("(.*?)-?(berth-\\p{XDigit}{8}-\\d+-\\d+)");

    /** Reads an archive's name, without its extension, as Tomcat does. */
    static ContextName of(String baseName) {
        String[] parts = baseName.split(BEFORE_VERSION, 2);
        return new ContextName(
                parts[0].equals("ROOT") ? "" : "/" + parts[0].replace('#', '/'), parts.length == 1 ? "" : parts[1]);
    }

    /** Reads the answer to {@code list}, in which only the name of a file shows the version. */
    static List<ContextName> listedIn(String answer) {
        return LISTED.matcher(answer)
                .results()
                .map(line -> new ContextName(
                        line.group(1).equals("/") ? "" : line.group(1),
                        of(line.group(2).replaceFirst("(?i)\\.war$", "")).version))
                .toList();
    }

    ContextName markedBy(DeploymentOwner owner) {
        return new ContextName(path, version.isEmpty() ? owner.toString() : version + "-" + owner);
    }

    Optional<DeploymentOwner> owner() {
        Matcher marked = MARKED.matcher(version);
        return marked.matches() ? DeploymentOwner.of(marked.group(2)) : Optional.empty();
    }

    /** Whether this must not be deployed beside the other. Only one run's own versions may share a path. */
    boolean clashesWith(ContextName other) {
        return path.equals(other.path) && (version.equals(other.version) || !owner().equals(other.owner()));
    }

    Map<String, String> parameters() {
        String named = path.isEmpty() ? "/" : path;
        return version.isEmpty() ? Map.of("path", named) : Map.of("path", named, "version", version);
    }

    /** The name of the context within its host. */
    @Override
    public String toString() {
        return version.isEmpty() ? path : path + BEFORE_VERSION + version;
    }
}
