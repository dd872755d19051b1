package dev.berth.console.internal.http;

import dev.berth.console.internal.Refusal;
import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** What the server's environment says, or else its system properties. */
final class Settings {
    private static final String TOKEN = "berth.console.token";
    private static final String TOKEN_FILE = "berth.console.tokenFile";
    private static final int MIN_TOKEN_LENGTH = 16;
    private static final System.Logger LOG = System.getLogger(Settings.class.getName());

    private Settings() {}

    /** Returns nothing unless the console is switched on. */
    static Optional<byte[]> tokenDigest() {
        Optional<String> token = token();
        if (token.isPresent() && token.get().length() < MIN_TOKEN_LENGTH) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Berth: the console stays off, since its token has fewer than 16 characters");
            return Optional.empty();
        }
        return token.map(RunnerAccess::digest);
    }

    private static Optional<String> token() {
        if (!System.getProperty(TOKEN, "").isBlank()) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Berth: servers write their system properties to their log, " + TOKEN
                            + " too. Use the variable BERTH_CONSOLE_TOKEN, or name a file in " + TOKEN_FILE);
        }
        return read("BERTH_CONSOLE_TOKEN", TOKEN)
                .or(() -> read("BERTH_CONSOLE_TOKEN_FILE", TOKEN_FILE).flatMap(Settings::contentOf));
    }

    private static Optional<String> contentOf(String file) {
        try {
            // Some editors begin a file with a byte-order mark.
            return Optional.of(
                    Files.readString(Path.of(file)).replace("\uFEFF", "").strip());
        } catch (IOException | InvalidPathException e) {
            // The exception would quote the path, which may be the token itself, given in the wrong place.
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Berth: the console stays off, since the file in BERTH_CONSOLE_TOKEN_FILE or " + TOKEN_FILE
                            + " cannot be read as UTF-8: " + e.getClass().getSimpleName());
            return Optional.empty();
        }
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
