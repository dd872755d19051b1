package dev.berth.junit.internal.session;

import dev.berth.junit.internal.deployment.Diagnosis;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.opentest4j.TestAbortedException;

/** Tells the reader of a failure that it happened on the client, where they would expect the container. */
public final class ClientFailures {

    private static final Set<Throwable> EXPLAINED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private static final Pattern BERTHS_OWN =
            Pattern.compile("dev\\.berth\\.(support\\.|(?!conformance).*\\.internal\\.).*");

    private ClientFailures() {}

    /** Notes a failure that needs no label, since it is the container's. */
    static <T extends Throwable> T fromContainer(T thrown) {
        EXPLAINED.add(thrown);
        return thrown;
    }

    public static void label(Throwable thrown) {
        StackTraceElement[] stack = thrown.getStackTrace();
        boolean isBerths =
                stack.length > 0 && BERTHS_OWN.matcher(stack[0].getClassName()).matches();
        if (!isBerths && !(thrown instanceof TestAbortedException) && EXPLAINED.add(thrown)) {
            thrown.addSuppressed(
                    new Diagnosis.Advice(
                            "This happened on the client, not in the container. "
                                    + "No bean or resource is injected there. See 'What runs where' in Berth's guide to writing tests"));
        }
    }

    /** For code that is meant for the client, where only a missing bean needs explaining. */
    public static void labelIfUninjected(Throwable thrown) {
        if (thrown instanceof NullPointerException || thrown instanceof ParameterResolutionException) {
            label(thrown);
        }
    }
}
