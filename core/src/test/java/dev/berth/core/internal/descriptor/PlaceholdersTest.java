package dev.berth.core.internal.descriptor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import java.io.File;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceholdersTest {
    private static String resolve(String text, Map<String, String> properties) {
        DescriptorEnvironment surroundings =
                new DescriptorEnvironment(PlaceholdersTest.class.getClassLoader(), properties, Map.of("HOME", "/home"));
        return new Placeholders(surroundings).resolve(new Value(text, Origin.line("arquillian.xml", 7)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${a}                   | 1
            ${a:2}                 | 1
            ${x:2}                 | 2
            <${x:}>                | <>
            ${x,a,b:3}             | 1
            ${x,y:http://h:80/}    | http://h:80/
            ${env.HOME}/${env.X:x} | /home/x
            ${x:${y:${a}}}         | 1
            ${key${a}}             | nested
            ${a:${unset}}          | 1
            $a {a} $               | $a {a} $
            """)
    void replaces(String text, String expected) {
        assertThat(resolve(text, Map.of("a", "1", "b", "2", "key1", "nested"))).isEqualTo(expected);
    }

    @Test
    void knowsSeparatorsAndResources() {
        assertThat(resolve("a${/}b${:}c", Map.of())).isEqualTo("a" + File.separator + "b" + File.pathSeparator + "c");
        assertThat(resolve("${classpath(junit-platform.properties)}", Map.of()))
                .isEqualTo(getClass().getResource("/junit-platform.properties").toString());
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> resolve("${x:".repeat(100) + "}".repeat(100), Map.of()))
                .hasMessageContaining("limit of 64");
    }

    @Property(seed = "20263")
    void aValueArrivesAsItIs(@ForAll("syntax") String value) {
        assertThat(resolve("<${a}>", Map.of("a", value))).isEqualTo("<" + value + ">");
    }

    @Property(seed = "20264")
    void defaultsNestToAnyAllowedDepth(@ForAll("syntax") String value, @ForAll @IntRange(max = 60) int depth) {
        assertThat(resolve("<" + "${unset:".repeat(depth) + "${a}" + "}".repeat(depth) + ">", Map.of("a", value)))
                .isEqualTo("<" + value + ">");
    }

    @Property(seed = "20265", tries = 5000)
    void anyTextIsResolvedOrRefusedWithItsLine(@ForAll("syntax") String text) {
        try {
            String resolved = resolve(text, Map.of("a", "1"));
            assertThat(resolved.equals(text.strip())).isNotEqualTo(text.contains("${"));
        } catch (ConfigurationException refused) {
            assertThat(text).contains("${");
            assertThat(refused).hasMessageStartingWith("arquillian.xml:7: ");
        }
    }

    @Provide
    Arbitrary<String> syntax() {
        return Arbitraries.of("${", "}", "}", "$", ":", ",", "a", "x", "\\", "&", " ", "env.", "é")
                .list()
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }
}
