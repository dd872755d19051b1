package dev.berth.core.internal.shared.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {

    private static final List<String> KNOWN = List.of("adminHttps", "adminPort", "httpPort");

    @Test
    void aSlipGetsTheNearestName() {
        assertThat(Suggestions.forName("admnprot", KNOWN)).startsWith("Did you mean 'adminPort'? Known:");
    }

    @Test
    void anotherWordGetsNoGuess() {
        assertThat(Suggestions.forName("autoBindHttp", KNOWN)).startsWith("Known:");
    }
}
