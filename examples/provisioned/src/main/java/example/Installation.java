package example;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Files;
import java.nio.file.Path;

/** A bean of the application that the build deploys into its server. */
@ApplicationScoped
public class Installation {
    /** Returns whether the server was provisioned with a module. */
    public boolean hasModule(String name) {
        return Files.isDirectory(
                Path.of(System.getProperty("jboss.home.dir"), "modules/system/layers/base", name.replace('.', '/')));
    }
}
