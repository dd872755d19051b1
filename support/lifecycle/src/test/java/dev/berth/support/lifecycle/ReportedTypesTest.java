package dev.berth.support.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportedTypesTest {
    @Test
    void findsThrownTypesButNotTheFramesOfAStack() {
        String words = """
                Failed: a.b.OuterException: in a.b.Errors
                    at a.b.HandlerError.handle(HandlerError.java:1)
                Caused by: org.jboss.weld.exceptions.DefinitionException: WELD-1""";
        assertThat(ReportedTypes.rejection(words).reportedTypes())
                .containsExactly(
                        "a.b.OuterException",
                        "org.jboss.weld.exceptions.DefinitionException",
                        "jakarta.enterprise.inject.spi.DefinitionException");
    }
}
