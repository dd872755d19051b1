package dev.berth.checks;

import java.nio.file.Path;

/** Quotes code that the build runs: a Java file without its imports, or the lines between two {@code [name]} marks. */
final class Excerpt {
    private Excerpt() {}

    static String of(String reference) {
        String[] fileAndMark = reference.split("#", 2);
        String text = Checkout.read(Path.of(fileAndMark[0]));
        String code = fileAndMark.length == 1
                ? text.replaceAll("(?m)^(package|import) .*\n", "").strip()
                : text.split("(?m)^.*(//|<!--) \\[" + fileAndMark[1] + "].*\n")[1]
                        .stripTrailing()
                        .stripIndent();
        return "```" + fileAndMark[0].replaceFirst(".*\\.", "") + "\n" + code + "\n```\n";
    }
}
