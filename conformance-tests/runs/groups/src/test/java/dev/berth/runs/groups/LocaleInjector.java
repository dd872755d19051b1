package dev.berth.runs.groups;

import dev.berth.junit.spi.Injector;
import java.lang.reflect.AnnotatedElement;
import java.util.Locale;
import java.util.Map;

/** Gives tests the locale that the descriptor names. */
public class LocaleInjector implements Injector {
    private Locale locale;

    @Override
    public String qualifier() {
        return "locale";
    }

    @Override
    public void configure(Map<String, String> properties) {
        locale = Locale.forLanguageTag(properties.getOrDefault("tag", "en"));
    }

    @Override
    public boolean supports(AnnotatedElement point, Class<?> type) {
        return type == Locale.class;
    }

    @Override
    public Object provide(AnnotatedElement point, Class<?> type) {
        return locale;
    }
}
