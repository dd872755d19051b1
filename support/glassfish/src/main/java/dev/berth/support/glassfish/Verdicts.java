package dev.berth.support.glassfish;

import dev.berth.spi.ContainerException;
import dev.berth.spi.NameInUseException;
import dev.berth.support.lifecycle.ReportedTypes;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells from a report whether the server deployed an archive, rejected it, or never judged it. */
final class Verdicts {
    private static final Logger LOG = System.getLogger("dev.berth");

    private static final Pattern ROOT_TAKEN = Pattern.compile("already has a web module");
    private static final Pattern MISSING_LIBRARY = Pattern.compile("Specified library jar .* does not exist");
    private static final Pattern NO_ARCHIVE = Pattern.compile("Archive type of .* was not recognized");
    /** The server makes warnings of these, although an instance that runs lacks the change. */
    private static final Pattern INSTANCE_FAILED =
            Pattern.compile("(did not complete successfully|failed) on server instance|Error during command replication"
                    + "|while waiting for result from instance|dynamic-reconfiguration-enabled");
    /** How an instance starts what it has to say of the archive itself. */
    private static final Pattern ABOUT_THE_ARCHIVE = Pattern.compile("Failed to load the application on instance");

    private Verdicts() {}

    /** Returns why a deployment failed, if it did anywhere, and otherwise logs its warnings. */
    static Optional<RuntimeException> ofDeployment(String archive, ActionReport report) {
        boolean wasTakenUp = report.properties().containsKey("name");
        if (wasTakenUp && succeededEverywhere(archive, report)) {
            return Optional.empty();
        }
        String words = report.message();
        if (ROOT_TAKEN.matcher(words).find()) {
            return Optional.of(new NameInUseException("another application has its context root: " + words));
        }
        // The report names the application once the user, the target and the name have been accepted.
        boolean wasJudged =
                report.succeeded() ? ABOUT_THE_ARCHIVE.matcher(words).find() : wasTakenUp;
        return Optional.of(
                (wasJudged && !MISSING_LIBRARY.matcher(words).find())
                                || NO_ARCHIVE.matcher(words).find()
                        ? ReportedTypes.rejection(words)
                        : new ContainerException("the server did not deploy " + archive + ": " + words));
    }

    /** Returns whether a command took effect on every instance that runs, and then logs its warnings. */
    static boolean succeededEverywhere(String subject, ActionReport report) {
        if (!report.succeeded() || report.warnings().stream().anyMatch(INSTANCE_FAILED.asPredicate())) {
            return false;
        }
        report.warnings()
                .forEach(warning ->
                        LOG.log(Level.WARNING, () -> "Berth: the server warns of " + subject + ": " + warning));
        return true;
    }
}
