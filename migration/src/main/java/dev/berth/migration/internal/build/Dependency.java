package dev.berth.migration.internal.build;

/**
 * A dependency as a build file declares it.
 *
 * @param version as it is written, or empty
 * @param profile the Maven profile that declares it, or empty
 */
public record Dependency(String group, String artifact, String version, String profile) {
    static final String BERTH = "dev.berth";

    /** The editor of each kind of build file supplies the version. */
    public static Dependency ofBerth(String name) {
        return new Dependency(BERTH, "berth-" + name, "", "");
    }

    public boolean matches(String regex) {
        return toString().matches(regex);
    }

    @Override
    public String toString() {
        return group + ":" + artifact;
    }
}
