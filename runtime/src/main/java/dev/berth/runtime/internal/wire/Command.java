package dev.berth.runtime.internal.wire;

import java.util.List;
import java.util.Map;

/**
 * One step that the client asks of the server.
 *
 * @param session names one execution of one test class, whose state the server keeps between commands
 * @param uniqueId the node's id, starting at the Jupiter engine
 * @param configuration JUnit's configuration parameters
 * @param resources what the client knows and tests may ask for, such as addresses
 * @param selection ids of the dynamic tests to run, where only some were picked; on closing a template, that of the
 *     case after the client's last
 * @param requiredClasses classes whose absence the JVM would pass over in silence
 */
public record Command(
        Verb verb,
        String session,
        String uniqueId,
        Map<String, String> configuration,
        Map<String, String> resources,
        List<String> selection,
        List<String> requiredClasses) {

    /** What to do with the node. */
    public enum Verb {
        /** Runs what comes before the children of a class or template. */
        OPEN,
        /** Runs a test, opening whatever encloses it first. */
        RUN,
        /** Runs what comes after the children of a class or template. */
        CLOSE,
        /** Interrupts an earlier command for the same node, and tells where it was. */
        CANCEL
    }
}
