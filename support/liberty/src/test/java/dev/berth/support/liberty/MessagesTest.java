package dev.berth.support.liberty;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @ParameterizedTest
    @CsvSource({
        "'CWWKZ0001I: Application shop started in 0.4 seconds.', true",
        "'CWWKZ0001I: Die Anwendung shop wurde gestartet.', true",
        "'CWWKZ0001I: Started the application shop.', true",
        "'CWWKZ0001I: Application shop-2 started in 0.4 seconds.', false",
        "'CWWKZ0001I: Application shop.old started in 0.4 seconds.', false",
        "'CWWKZ0001I: Application workshop started in 0.4 seconds.', false",
        "'CWWKZ0018I: Starting application shop.', false"
    })
    void aMessageIsAboutAnApplicationOfThatVeryName(String line, boolean matches) {
        assertThat(Messages.about("shop", "CWWKZ0001I").matcher(line).find()).isEqualTo(matches);
    }

    @Test
    void problemsAreErrorsWithTheirCauses() {
        assertThat(Messages.problemsIn("""
                [0:45] 01 Logger I CWWKZ0018I: Starting application shop.
                Caused by: nothing of interest
                [0:46] 01 Logger E SRVE0283E: Exception caught: java.lang.IllegalStateException: boom
                \tat shop.Listener.start(Listener.java:1)
                Caused by: java.sql.SQLException: closed
                [0:47] 01 Logger A CWWKZ0012I: The application shop was not started.
                """).lines())
                .containsExactly(
                        "SRVE0283E: Exception caught: java.lang.IllegalStateException: boom",
                        "Caused by: java.sql.SQLException: closed",
                        "CWWKZ0012I: The application shop was not started.");
    }
}
