package dev.berth.runs.tomcat;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import java.nio.file.Path;
import java.util.List;

/** Gets a release of Tomcat as the adapter would. */
final class Installations {
    private Installations() {}

    static Path of(String version) {
        return new ServerInstallation(
                        Setting.of("home", SettingType.PATH, "A folder."),
                        List.of(),
                        List.of(),
                        Setting.of("version", ServerInstallation.VERSION, "A release."),
                        "bin/bootstrap.jar")
                .locate(
                        ContainerRequest.of("installation", Settings.defaults()),
                        "org.apache.tomcat:tomcat",
                        version,
                        true);
    }
}
