package dev.berth.runtime.internal.shared.jupiter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JUnitMemberTest {
    @Test
    void thisJUnitHasAllThatBerthReachesByName() {
        assertThat(JupiterInternals.shortcomings(getClass().getClassLoader())).isEmpty();
    }

    @Test
    void whatIsMissingIsNamedWithTheSupportedReleases() {
        ClassLoader changed = new ClassLoader(getClass().getClassLoader()) {
            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                if (name.endsWith(".DynamicDescendantFilter")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name);
            }
        };

        assertThat(JupiterInternals.shortcomings(changed))
                .get()
                .asString()
                .contains(
                        "DynamicDescendantFilter.allowedUniqueIds",
                        "DynamicDescendantFilter.allowedIndices",
                        "JUnit 5.10 to 6.1");
    }
}
