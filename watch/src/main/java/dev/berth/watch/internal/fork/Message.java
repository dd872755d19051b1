package dev.berth.watch.internal.fork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;

/** One line between the watcher and the JVM of the tests. */
public record Message(Kind kind, List<String> words) {
    /** What a message says, with the words that follow. */
    public enum Kind {
        /** To the tests' JVM: a system property's name and value. */
        PROPERTY,
        /** To the tests' JVM: the name and value of one of JUnit's parameters. */
        PARAMETER,
        /** To the tests' JVM: Surefire's patterns. */
        PATTERNS,
        /** To the tests' JVM: tag expressions. */
        INCLUDE_TAGS,
        /** To the tests' JVM: tag expressions. */
        EXCLUDE_TAGS,
        /** To the tests' JVM: load JUnit. */
        REHEARSE,
        /** To the tests' JVM: load JUnit and Berth, and start the containers. */
        REHEARSE_IN_CONTAINER,
        /** To the tests' JVM: the classes to run, after which it ends. */
        RUN,
        /** The tests are about to run, and what follows is their output. */
        BEGUN,
        /** One test has passed. */
        PASSED,
        /** One test was skipped. */
        SKIPPED,
        /** The class, how many tests fail by this, their name, the exception, and class, file and line of each frame. */
        FAILED,
        /** A class that may not have got as far as its archives, or may have lost its server. */
        IN_DOUBT,
        /** A class whose tests have all been reported. */
        ENDED,
        /** All results have been sent. */
        FINISHED,
        /** A class, and then path and checksum of each file of an archive that was deployed while it ran. */
        ARCHIVE,
        /** All archives have been described. */
        DESCRIBED
    }

    public static Message of(Kind kind, String... words) {
        return new Message(kind, List.of(words));
    }

    public static Message parse(String line) {
        List<String> words = Stream.of(line.split(" ", -1))
                .map(word -> URLDecoder.decode(word, UTF_8))
                .toList();
        return new Message(Kind.valueOf(words.get(0)), words.subList(1, words.size()));
    }

    public String toLine() {
        return Stream.concat(Stream.of(kind.name()), words.stream())
                .map(word -> URLEncoder.encode(word, UTF_8))
                .collect(joining(" "));
    }

    public String word(int index) {
        return words.get(index);
    }
}
