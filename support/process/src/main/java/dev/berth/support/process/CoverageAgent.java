package dev.berth.support.process;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a server the JaCoCo agent of the test JVM. Both append to one file, which the agent locks while it writes. */
final class CoverageAgent {
    private static final Pattern AGENT = Pattern.compile("-javaagent:([^=]*jacoco[^=/\\\\]*\\.jar)(?:=(.*))?");

    private CoverageAgent() {}

    static boolean isAgent(String flag) {
        return AGENT.matcher(flag).matches();
    }

    static Optional<String> ofThisJvm() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .flatMap(flag -> forServer(flag).stream())
                .findFirst();
    }

    /** The server has another working directory, and must neither wipe the file nor take the agent's port. */
    static Optional<String> forServer(String flag) {
        Matcher agent = AGENT.matcher(flag);
        if (!agent.matches()) {
            return Optional.empty();
        }
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : requireNonNullElse(agent.group(2), "").split(",(?=\\w+=)", -1)) {
            int equals = option.indexOf('=');
            if (equals > 0) {
                options.put(option.substring(0, equals), option.substring(equals + 1));
            }
        }
        options.put(
                "destfile",
                Path.of(options.getOrDefault("destfile", "jacoco.exec"))
                        .toAbsolutePath()
                        .toString());
        options.put("append", "true");
        options.put("output", "file");
        options.remove("jmx");
        return Optional.of(options.entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(joining(",", "-javaagent:" + Path.of(agent.group(1)).toAbsolutePath() + "=", "")));
    }
}
