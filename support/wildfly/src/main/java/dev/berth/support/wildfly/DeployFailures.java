package dev.berth.support.wildfly;

import dev.berth.spi.ContainerException;
import dev.berth.spi.NameInUseException;
import dev.berth.support.lifecycle.ReportedTypes;
import java.util.regex.Pattern;

/** Tells WildFly's verdict on an archive from its other reasons not to deploy it, by codes that no locale changes. */
final class DeployFailures {
    /** The archive's services failed, or lack others. */
    private static final Pattern VERDICT = Pattern.compile("WFLYCTL0(080|180|288|412)");
    /** Another deployment has the name, the runtime name or the context root. */
    private static final Pattern TAKEN = Pattern.compile("WFLYCTL0212|WFLYSRV0205|WFLYUT0105");

    private static final String TIMED_OUT = "WFLYCTL0344";
    private static final String NOT_PERMITTED = "WFLYCTL0313";

    private DeployFailures() {}

    static RuntimeException of(String deployment, String words) {
        if (words.contains(TIMED_OUT)) {
            return new ContainerException("WildFly did not deploy " + deployment + " within "
                    + WildFlySettings.DEPLOY_TIMEOUT + ": " + words);
        }
        if (TAKEN.matcher(words).find()) {
            return new NameInUseException("another deployment has its name or its context root: " + words);
        }
        if (VERDICT.matcher(words).find()) {
            return ReportedTypes.rejection(words);
        }
        return new ContainerException("WildFly refused to deploy " + deployment + ": " + words
                + (words.contains(NOT_PERMITTED)
                        ? "\nGive the management user the role Deployer, or change " + WildFlySettings.USER
                        : ""));
    }
}
