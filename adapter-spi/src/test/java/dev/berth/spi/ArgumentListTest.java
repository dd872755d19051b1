package dev.berth.spi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ArgumentListTest {

    @Test
    void keepsAQuotedValueInOneArgumentAcrossLines() {
        assertThat(ArgumentList.split("\r\n  -Xmx1g\r\n\t-Dx=\"a b\"\r\n  -Dy='c d' \"\"\r\n"))
                .containsExactly("-Xmx1g", "-Dx=a b", "-Dy=c d", "");
    }

    @Test
    void leavesWindowsPathsAndApostrophesAlone() {
        assertThat(ArgumentList.split("-Da=\"C:\\Program Files\\\" -Db=C:\\Users\\O'Brien"))
                .containsExactly("-Da=C:\\Program Files\\", "-Db=C:\\Users\\O'Brien");
    }

    @Test
    void refusesAnOpenQuote() {
        assertThatThrownBy(() -> ArgumentList.split("-Dx=\"a b")).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "20261")
    void quotingThenSplittingGivesTheArgumentsBack(
            @ForAll("arguments") List<String> arguments, @ForAll("gaps") String gap) {
        String line = arguments.stream().map(it -> '"' + it + '"').collect(joining(gap, gap, gap));
        assertThat(ArgumentList.split(line)).isEqualTo(arguments);
    }

    @Property(seed = "20262")
    void textWithoutQuotesSplitsAtWhiteSpace(@ForAll("arguments") List<String> pieces, @ForAll("gaps") String gap) {
        String line = String.join(gap, pieces).replace("'", "");
        assertThat(ArgumentList.split(line))
                .isEqualTo(Stream.of(line.split("\\s+"))
                        .filter(it -> !it.isEmpty())
                        .toList());
    }

    @Provide
    Arbitrary<List<String>> arguments() {
        return Arbitraries.strings()
                .withChars("ab-D= \t\n\\'$&é€")
                .ofMaxLength(12)
                .list()
                .ofMaxSize(6);
    }

    @Provide
    Arbitrary<String> gaps() {
        return Arbitraries.strings().withChars(" \t\r\n").ofMinLength(1).ofMaxLength(3);
    }
}
