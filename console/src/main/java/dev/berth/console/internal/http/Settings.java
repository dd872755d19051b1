package dev.berth.console.internal.http;

import dev.berth.console.internal.Refusal;
import dev.berth.runtime.internal.wire.RunnerAccess;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** What the server's environment says, or else its system properties. */
final class Settings {
    private static final int MIN_TOKEN_LENGTH = 16;
    private static final System.Logger LOG = System.getLogger(Settings.class.getName());

    private Settings() {}

    /** Returns nothing unless the console is switched on. */
    static Optional<byte[]> tokenDigest() {
        Optional<String> token = read("BERTH_CONSOLE_TOKEN", "berth.console.token");
        if (token.isPresent() && token.get().length() < MIN_TOKEN_LENGTH) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Berth: the console stays off, since its token has fewer than 16 characters");
            return Optional.empty();
        }
        return token.map(RunnerAccess::digest);
    }

    static Duration timeLimit() {
        String seconds = read("BERTH_CONSOLE_TIMEOUT", "berth.console.timeout").orElse("600");
        if (!seconds.matches("[1-9]\\d{0,6}")) {
            throw new Refusal(
                    500,
                    "The server's BERTH_CONSOLE_TIMEOUT or berth.console.timeout is '" + seconds
                            + "', and must be a number of seconds");
        }
        return Duration.ofSeconds(Long.parseLong(seconds));
    }

    private static Optional<String> read(String variable, String property) {
        return Stream.of(System.getenv(variable), System.getProperty(property))
                .filter(value -> value != null && !value.isBlank())
                .map(String::strip)
                .findFirst();
    }
}
