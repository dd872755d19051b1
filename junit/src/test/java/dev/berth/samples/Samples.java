package dev.berth.samples;

import static org.assertj.core.api.Assertions.assertThat;

/** Stands for a user's classes, and so lies outside the packages that Berth provides itself. */
public final class Samples {
    static class UnderTest {}

    abstract static class Ancestor {}

    public static class Sample extends Ancestor {
        class Helper {}

        void uses() {
            assertThat(new UnderTest()).isNotEqualTo(new Helper());
        }
    }
}
