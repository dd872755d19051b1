package dev.berth.adapter.glassfish.embedded.internal;

import java.security.Policy;
import org.glassfish.exousia.PolicyJDK24;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's security policy before a start. GlassFish leaves its own behind, and a second one on top of that grants
 * every role to everybody.
 */
@SuppressWarnings("removal") // GlassFish uses it for as long as the JDK has it.
final class JvmPolicy {

    private static final boolean IS_THE_JDKS = Runtime.version().feature() < 24;

    private final @Nullable Policy before = IS_THE_JDKS ? Policy.getPolicy() : PolicyJDK24.getPolicy();

    void restore() {
        if (IS_THE_JDKS) {
            Policy.setPolicy(before);
        } else {
            PolicyJDK24.setPolicy(before);
        }
    }
}
