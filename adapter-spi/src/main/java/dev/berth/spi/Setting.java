package dev.berth.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a setting, from which validation, messages and the reference page all come.
 *
 * @param <T> the type of its value
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class Setting<T> {

    private final String name;
    private final SettingType<T> type;
    private final String meaning;
    private final @Nullable T defaultValue;
    private final List<String> olderNames;
    private final Kind kind;

    private enum Kind {
        PLAIN,
        SECRET,
        IGNORED
    }

    private Setting(
            String name, SettingType<T> type, String meaning, @Nullable T defaultValue, List<String> older, Kind kind) {
        this.name = requireNonNull(name, "name");
        this.type = requireNonNull(type, "type");
        this.meaning = requireNonNull(meaning, "meaning");
        this.defaultValue = defaultValue;
        this.olderNames = older;
        this.kind = kind;
    }

    /** Declares a setting without a default; its meaning is a sentence or two for users. */
    public static <T> Setting<T> of(String name, SettingType<T> type, String meaning) {
        return new Setting<>(name, type, meaning, null, List.of(), Kind.PLAIN);
    }

    /** Declares a setting that old descriptors hold but that cannot apply; using it warns with the reason. */
    public static Setting<String> ignored(String name, String reason) {
        return new Setting<>(name, SettingType.TEXT, reason, null, List.of(), Kind.IGNORED);
    }

    /** Returns a copy with the value to use when none is given. */
    public Setting<T> withDefault(T value) {
        return new Setting<>(name, type, meaning, requireNonNull(value, "value"), olderNames, kind);
    }

    /** Returns a copy that is also known by the given names. */
    public Setting<T> withOlderNames(String... names) {
        return new Setting<>(name, type, meaning, defaultValue, List.of(names), kind);
    }

    /** Returns a copy whose value appears in no message. */
    public Setting<T> asSecret() {
        return new Setting<>(name, type, meaning, defaultValue, olderNames, Kind.SECRET);
    }

    /** Returns the name of the descriptor's property. */
    public String name() {
        return name;
    }

    /** Returns how the property's text is read. */
    public SettingType<T> type() {
        return type;
    }

    /** Returns what the setting does or, if it is ignored, why. */
    public String meaning() {
        return meaning;
    }

    /** Returns the value to use when none is given. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns the other names by which the setting is accepted. */
    public List<String> olderNames() {
        return olderNames;
    }

    /** Returns whether the value must be kept out of messages. */
    public boolean isSecret() {
        return kind == Kind.SECRET;
    }

    /** Returns whether the setting is accepted without effect. */
    public boolean isIgnored() {
        return kind == Kind.IGNORED;
    }

    /** Returns whether the given name is this setting's, present or older. */
    public boolean isNamed(String candidate) {
        return name.equals(candidate) || olderNames.contains(candidate);
    }

    @Override
    public String toString() {
        return name;
    }
}
