package dev.berth.junit.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

class IneffectiveAnnotationsTest {

    @BerthTest
    static class Old {
        @javax.inject.Inject
        Runnable bean;
    }

    @ExtendWith(Own.class)
    static class Extended {}

    static class Own implements org.junit.jupiter.api.extension.Extension {}

    @Test
    void theOldInjectIsNamedWithItsSuccessor() throws NoSuchFieldException {
        assertThat(IneffectiveAnnotations.problemsOf(List.of(Old.class, Old.class.getDeclaredField("bean"))))
                .singleElement()
                .asString()
                .contains("Old.bean", "Import jakarta.inject.Inject");
    }

    @Test
    void berthsOwnExtensionGivesItNoMeaningButTheUsersMay() {
        assertThat(IneffectiveAnnotations.bringsAnExtension(Old.class)).isFalse();
        assertThat(IneffectiveAnnotations.bringsAnExtension(Extended.class)).isTrue();
    }
}
