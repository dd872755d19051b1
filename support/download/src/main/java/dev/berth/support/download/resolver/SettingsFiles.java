package dev.berth.support.download.resolver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.TrackableBase;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.merge.MavenSettingsMerger;

/** Merges the settings of the user, the project and the installation, of which the first counts most. */
final class SettingsFiles {
    private SettingsFiles() {}

    static Settings read(BuildOptions options) throws SettingsBuildingException {
        Optional<Path> home = options.pathIn("maven.home").or(() -> options.pathIn("env.MAVEN_HOME"));
        Settings settings = read(options, "settings", Optional.of(options.inUserHome("settings.xml")));
        Settings project = withoutPrivateParts(read(options, "projectSettings", Optional.empty()));
        Settings global = read(options, "globalSettings", home.map(folder -> folder.resolve("conf/settings.xml")));
        new MavenSettingsMerger().merge(settings, project, TrackableBase.GLOBAL_LEVEL);
        new MavenSettingsMerger().merge(settings, global, TrackableBase.GLOBAL_LEVEL);
        settings.setOffline(settings.isOffline() || global.isOffline());
        return settings;
    }

    private static Settings read(BuildOptions options, String option, Optional<Path> usual)
            throws SettingsBuildingException {
        Optional<Path> named = options.path(option);
        // To go on without it would be to pass by the user's mirror.
        if (named.filter(file -> !Files.isRegularFile(file)).isPresent()) {
            throw new IllegalArgumentException(
                    "Maven's options name the settings file " + named.get() + ", which does not exist");
        }
        DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest()
                .setSystemProperties(options.systemProperties())
                .setUserProperties(options.userProperties());
        named.or(() -> usual).ifPresent(file -> request.setUserSettingsFile(file.toFile()));
        return new DefaultSettingsBuilderFactory().newInstance().build(request).getEffectiveSettings();
    }

    /** Maven takes none of these from a file that comes with a project. */
    private static Settings withoutPrivateParts(Settings project) {
        project.setLocalRepository(null);
        project.setProxies(new ArrayList<>());
        for (Server server : project.getServers()) {
            server.setUsername(null);
            server.setPassword(null);
            server.setPrivateKey(null);
            server.setPassphrase(null);
        }
        return project;
    }
}
