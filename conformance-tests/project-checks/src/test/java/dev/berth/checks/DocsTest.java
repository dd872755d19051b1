package dev.berth.checks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
    private static final Pattern GENERATED =
            Pattern.compile("(?s)(<!-- generated: (\\w+) ?(\\S*) -->\n).*?(<!-- end -->)");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    static Stream<Path> pages() {
        return Stream.of(
                        Checkout.list("", "*.md"),
                        Checkout.list("docs", "*.md"),
                        Checkout.list("docs/adapters", "*.md"))
                .flatMap(List::stream)
                .map(Checkout.ROOT::relativize);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void generatedPartsAreCurrent(Path page) throws IOException {
        String current = GENERATED
                .matcher(Checkout.read(page))
                .replaceAll(block -> Matcher.quoteReplacement(
                        block.group(1) + generate(block.group(2), block.group(3)) + block.group(4)));
        if (Boolean.getBoolean("updateDocs")) {
            Files.writeString(Checkout.ROOT.resolve(page), current);
        }
        assertThat(Checkout.read(page))
                .as("%s is stale. Build with -DupdateDocs", page)
                .isEqualTo(current);
    }

    private static String generate(String kind, String argument) {
        return switch (kind) {
            case "settings" -> SettingsTable.of(argument);
            case "excerpt" -> Excerpt.of(argument);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        assertThat(LOCAL_LINK.matcher(withoutCode(page)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty()
                    ? Checkout.ROOT.resolve(page)
                    : Checkout.ROOT.resolve(page).resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchorsOf(target)).as(link.group()).contains(link.group(2));
            }
        });
    }

    private static String withoutCode(Path page) {
        return Checkout.read(page).replaceAll("(?ms)^```.*?^```", "");
    }

    /** As GitHub makes them of headings. */
    private static List<String> anchorsOf(Path page) {
        return withoutCode(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void troubleshootingQuotesMessagesThatExist() {
        String messages = NamesInStringsTest.literals().collect(joining("\n")).replace("\\\"", "\"");

        assertThat(Checkout.read(Path.of("docs/troubleshooting.md")).lines().filter(line -> line.startsWith("### ")))
                .isNotEmpty()
                .allMatch(heading -> messages.contains(heading.replaceAll("^### `|`$", "")));
    }

    @Test
    void everyAdapterHasASettingsReference() {
        String docs = pages().map(Checkout::read).collect(joining());
        assertThat(SettingsTable.adapters())
                .hasSameSizeAs(Checkout.list("", "adapter-*-*"))
                .allSatisfy(adapter -> {
                    assertThat(docs).contains("<!-- generated: settings " + adapter.id() + " -->");
                });
    }
}
