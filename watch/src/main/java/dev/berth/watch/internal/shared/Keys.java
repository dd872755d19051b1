package dev.berth.watch.internal.shared;

import dev.berth.watch.internal.run.WatchedSuite.Scope;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The letters that the user types. It never blocks, so that a closed input or a background job does no harm. */
final class Keys {
    static final String HELP = "Type a letter and Enter: a runs all tests, f runs the failed ones, q quits.";

    private final InputStream input;
    private @Nullable Scope wanted;
    private boolean hasQuit;

    Keys(InputStream input) {
        this.input = input;
    }

    boolean hasQuit() {
        read();
        return hasQuit;
    }

    /** A key ends the run that is under way, which may hang. */
    boolean isAnyWaiting() {
        return hasQuit() || wanted != null;
    }

    Optional<Scope> take() {
        read();
        Optional<Scope> taken = Optional.ofNullable(wanted);
        wanted = null;
        return taken;
    }

    private void read() {
        try {
            for (byte letter : input.readNBytes(input.available())) {
                switch (Character.toLowerCase((char) letter)) {
                    case 'a' -> wanted = Scope.ALL;
                    case 'f' -> wanted = Scope.FAILED;
                    case 'q' -> hasQuit = true;
                    default -> {}
                }
            }
        } catch (IOException closed) {
            // Watching goes on without keys.
        }
    }
}
