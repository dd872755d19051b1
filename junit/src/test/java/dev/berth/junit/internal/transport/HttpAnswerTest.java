package dev.berth.junit.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpAnswerTest {
    private boolean isReusable;

    private HttpAnswer answer(String text) throws IOException {
        return HttpAnswer.readHead(
                new ByteArrayInputStream(text.replace("|", "\r\n").getBytes(ISO_8859_1)), () -> isReusable = true);
    }

    @ParameterizedTest
    @CsvSource({
        "HTTP/1.1 200 OK|content-length: 5||hello, true",
        "HTTP/1.1 200|Transfer-Encoding: Chunked||2;note|he|3|llo|0|Trailer: x||, true",
        "HTTP/1.1 100 Continue||HTTP/1.1 200 OK|Content-Length: 5||hello, true",
        "HTTP/1.1 200 OK|Connection: close|Content-Length: 5||hello, false",
        "HTTP/1.0 200 OK|Content-Length: 5||hello, false",
        "HTTP/1.1 200 OK||hello, false"
    })
    void readsEachKindOfBody(String text, boolean keepsConnection) throws IOException {
        assertThat(answer(text).body()).asString(ISO_8859_1).isEqualTo("hello");
        assertThat(isReusable).isEqualTo(keepsConnection);
    }

    @ParameterizedTest
    @CsvSource({
        "'', closed the connection",
        "SSH-2.0|, not HTTP",
        "HTTP/1.1 200 OK|Content-Length: 9||hello, closed the connection",
        "HTTP/1.1 200 OK|Transfer-Encoding: chunked||5|hello|, closed the connection",
        "HTTP/1.1 200 OK|Content-Length: many||, no valid length",
        "HTTP/1.1 200 OK|Content-Length: 9999999999||, limit of 128 MB"
    })
    void takesNoPartOfAnAnswerForTheWhole(String text, String problem) {
        assertThatIOException().isThrownBy(() -> answer(text).body()).withMessageContaining(problem);
        assertThat(isReusable).isFalse();
    }

    @Test
    void refusesAnEndlessHead() {
        assertThatIOException()
                .isThrownBy(() -> answer("HTTP/1.1 200 OK|" + "A: b|".repeat(20_000)))
                .withMessageContaining("64 KB");
    }
}
