package dev.berth.spi;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An immutable set of values, each of which is valid for its {@link Setting}. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class Settings {

    private static final Settings DEFAULTS = new Settings(Map.of());

    // Text by name, not values by identity: an embedded server has its own copy of its adapter's classes.
    private final Map<String, String> texts;

    private Settings(Map<String, String> texts) {
        this.texts = texts;
    }

    /** Returns the settings in which nothing is set. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /**
     * Returns a copy with one more value. White space around the text is dropped, and blank text unsets the setting.
     *
     * @throws IllegalArgumentException if the text is of the wrong type, with a message that is fit for users
     */
    public Settings with(Setting<?> setting, String text) {
        String value = text.strip();
        Map<String, String> copy = new HashMap<>(texts);
        if (value.isEmpty()) {
            copy.remove(setting.name());
        } else {
            check(setting, value);
            copy.put(setting.name(), value);
        }
        return new Settings(Map.copyOf(copy));
    }

    /** Returns whether a value was given, as opposed to taken from the default. */
    public boolean isSet(Setting<?> setting) {
        return texts.containsKey(setting.name());
    }

    /** Returns the given value, else the default, else nothing. */
    public <T> Optional<T> find(Setting<T> setting) {
        String text = texts.get(setting.name());
        return text == null
                ? setting.defaultValue()
                : Optional.of(setting.type().parse(text));
    }

    /** Returns the given value or the default, for a setting that has one. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> new IllegalStateException(setting + " is not set and has no default"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && texts.equals(that.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    /** Returns the names that are set, and no values, since some are secret. */
    @Override
    public String toString() {
        return "Settings" + new TreeSet<>(texts.keySet());
    }

    private static void check(Setting<?> setting, String value) {
        try {
            setting.type().parse(value);
        } catch (IllegalArgumentException e) {
            // The parser's own exception may quote a secret, so it is not kept as the cause.
            throw new IllegalArgumentException(setting + " must be "
                    + setting.type().description() + (setting.isSecret() ? "" : ", but is '" + value + "'"));
        }
    }
}
