package dev.berth.spi.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected lines follow the rules by which Microsoft's C runtime splits a command line. */
class WindowsArgumentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Dhome=C:\\Program Files\\x | -Dhome=C:\\Program Files\\x
            -Djson={"a": 1}             | "-Djson={\\"a\\": 1}"
            a\\"b                       | "a\\\\\\"b"
            "x"\\                       | "\\"x\\"\\\\"
            -Dall=C:\\lib\\*            | "-Dall=C:\\lib\\*"
            """)
    void aProgramGetsQuotesAndWildcardsAsText(String argument, String line) {
        assertThat(WindowsArguments.forProgram(argument)).isEqualTo(line);
    }

    @Test
    void aBatchFileGetsOperatorsAsText() {
        assertThat(WindowsArguments.forBatchFile("-Durl=a?b&c|d")).isEqualTo("\"-Durl=a?b&c|d\"");
        assertThat(WindowsArguments.forBatchFile("-Dhome=C:\\")).isEqualTo("\"-Dhome=C:\\\\\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%PATH%", "a\"b", "a!b!", "a\nb"})
    void whatTheShellWouldChangeIsRefusedWithoutShowingIt(String value) {
        assertThatThrownBy(() -> WindowsArguments.forBatchFile("-Dpassword=" + value))
                .hasMessageContaining("-Dpassword cannot be passed on")
                .hasMessageNotContaining(value);
    }
}
