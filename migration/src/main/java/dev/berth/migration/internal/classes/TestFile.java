package dev.berth.migration.internal.classes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one Java file has that bears on moving it. */
public final class TestFile {
    /** Something that a file has or does. */
    public enum Trait {
        ARQUILLIAN,
        WILDFLY_API,
        JUPITER_MARKER,
        CONCRETE_CLASS,
        DEPLOYMENT,
        TESTABLE_DEPLOYMENT,
        CLIENT_CLASS,
        DATA_ANNOTATIONS,
        DATA_DEFAULTS,
        ARQUILLIAN_PERSISTENCE
    }

    final Path path;
    final String text;
    final String packageName;
    final Set<Trait> traits = new HashSet<>();
    final Set<String> declared = new HashSet<>();
    final Set<String> mentioned = new HashSet<>();

    /** The simple names of the supertypes and annotations of its top-level types, through which a runner is inherited. */
    final Set<String> inherited = new HashSet<>();

    final Set<String> superclasses = new HashSet<>();
    final Set<String> extensions = new TreeSet<>();
    final Set<String> obstacles = new LinkedHashSet<>();
    final List<String> dataSets = new ArrayList<>();

    TestFile(Path path, String text) {
        this.path = path;
        this.text = text;
        this.packageName = wordsAfter("package", text).findFirst().orElse("");
    }

    /** Guesses from the text of a file that cannot be parsed, so that its relatives stay with it. */
    public static TestFile unparsed(Path path, String text) {
        TestFile file = new TestFile(path, text);
        file.declared.add(String.valueOf(path.getFileName()).replace(".java", ""));
        Pattern.compile("\\w+").matcher(text).results().forEach(word -> file.mentioned.add(word.group()));
        wordsAfter("extends|implements", text).map(Imports::simpleNameOf).forEach(file.inherited::add);
        wordsAfter("import", text).forEach(file::noteForeignUse);
        file.obstacles.add("cannot be parsed");
        return file;
    }

    /** Returns the names that follow some keywords. */
    public static Stream<String> wordsAfter(String keywords, String text) {
        return Pattern.compile("\\b(?:" + keywords + ")\\s+([\\w.]+)")
                .matcher(text.replaceAll("(?m)^\\s*(/?\\*|//).*", ""))
                .results()
                .map(match -> match.group(1));
    }

    void noteForeignUse(String name) {
        if (Vocabulary.isArquillians(name)) {
            traits.add(Trait.ARQUILLIAN);
        }
        if (name.matches("org\\.(jboss\\.as|wildfly)\\.arquillian\\..*")) {
            traits.add(Trait.WILDFLY_API);
        }
    }

    public Path path() {
        return path;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public List<String> dataSets() {
        return dataSets;
    }

    public void mustStay(String reason) {
        obstacles.add(reason);
    }

    boolean canSee(TestFile other) {
        return packageName.equals(other.packageName)
                || (!other.packageName.isEmpty() && text.contains(other.packageName + "."));
    }
}
