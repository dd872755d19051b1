package dev.berth.support.cdi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import org.apiguardian.api.API;
import org.jboss.weld.config.ConfigurationKey;
import org.jboss.weld.config.SystemPropertiesConfiguration;
import org.jboss.weld.xml.BeansXmlValidator;

/**
 * Warns of a {@code beans.xml} that breaks its schema, in Weld's words. Weld itself would compile the schemas for each
 * deployment, even for an empty file, which is a fifth of a small deployment's time.
 */
@API(status = API.Status.INTERNAL)
public final class BeansXmlCheck {
    private static final boolean IS_TAKEN_OVER = takeOver();

    /** Made on first use. */
    private static final class Schemas {
        static final BeansXmlValidator VALIDATOR = new BeansXmlValidator();
    }

    private BeansXmlCheck() {}

    /** Weld reads its switch once. If it has already, or the user has set it, the check stays Weld's. */
    private static boolean takeOver() {
        String name = ConfigurationKey.DISABLE_XML_VALIDATION.get();
        if (System.getProperty(name) != null) {
            return false;
        }
        System.setProperty(name, "true");
        try {
            return SystemPropertiesConfiguration.INSTANCE.isXmlValidationDisabled();
        } finally {
            System.clearProperty(name);
        }
    }

    /** To be called with each deployment's files before Weld starts, for a Weld that the server has to itself. */
    public static void run(List<URL> files) {
        if (IS_TAKEN_OVER) {
            files.stream().filter(BeansXmlCheck::hasContent).forEach(file -> Schemas.VALIDATOR.validate(file));
        }
    }

    private static boolean hasContent(URL file) {
        try (InputStream in = file.openStream()) {
            return in.read() >= 0;
        } catch (IOException reportedByWeld) {
            return false;
        }
    }
}
