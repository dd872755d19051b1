package dev.berth.migration.internal.descriptor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;

/** The properties that have an effect on each of Berth's adapters. A check holds the list to the adapters' own. */
public final class SettingNames {
    private static final Properties NAMES = new Properties();

    static {
        try (InputStream in = requireNonNull(SettingNames.class.getResourceAsStream("settings.properties"))) {
            NAMES.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SettingNames() {}

    public static List<String> of(String adapter) {
        return List.of((NAMES.getProperty(adapter, "") + " adapter").strip().split(" +"));
    }
}
