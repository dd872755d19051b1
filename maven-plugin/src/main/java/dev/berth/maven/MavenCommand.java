package dev.berth.maven;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.internal.shared.WindowsArguments;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.jspecify.annotations.Nullable;

/** The command for another build with the settings and properties of this one. */
record MavenCommand(MavenSession session) {
    List<String> with(List<String> arguments) {
        MavenExecutionRequest request = session.getRequest();
        List<String> words = new ArrayList<>(List.of("--batch-mode"));
        addFile(words, "--settings", request.getUserSettingsFile());
        addFile(words, "--global-settings", request.getGlobalSettingsFile());
        addFile(words, "--toolchains", request.getUserToolchainsFile());
        if (session.isOffline()) {
            words.add("--offline");
        }
        words.addAll(arguments);
        // The last value of a property wins.
        session.getUserProperties().forEach((name, value) -> words.add("-D" + name + "=" + value));
        boolean isWindows = File.separatorChar != '/';
        Path maven =
                Path.of(session.getSystemProperties().getProperty("maven.home"), "bin", isWindows ? "mvn.cmd" : "mvn");
        return Stream.concat(
                        Stream.of(maven.toString()),
                        words.stream().map(word -> isWindows ? WindowsArguments.forBatchFile(word) : word))
                .toList();
    }

    /** The arguments that choose this build's modules and profiles. */
    List<String> selection() {
        MavenExecutionRequest request = session.getRequest();
        List<String> words = new ArrayList<>();
        addFile(words, "--file", request.getPom());
        addList(words, "--activate-profiles", request.getActiveProfiles(), request.getInactiveProfiles());
        addList(words, "--projects", request.getSelectedProjects(), request.getExcludedProjects());
        String also = requireNonNullElse(request.getMakeBehavior(), "");
        if (also.equals(MavenExecutionRequest.REACTOR_MAKE_UPSTREAM)
                || also.equals(MavenExecutionRequest.REACTOR_MAKE_BOTH)) {
            words.add("--also-make");
        }
        if (also.equals(MavenExecutionRequest.REACTOR_MAKE_DOWNSTREAM)
                || also.equals(MavenExecutionRequest.REACTOR_MAKE_BOTH)) {
            words.add("--also-make-dependents");
        }
        if (!request.isRecursive()) {
            words.add("--non-recursive");
        }
        return words;
    }

    private static void addFile(List<String> words, String option, @Nullable File file) {
        if (file != null && file.isFile()) {
            words.addAll(List.of(option, file.getAbsolutePath()));
        }
    }

    private static void addList(List<String> words, String option, List<String> chosen, List<String> refused) {
        String names = Stream.concat(chosen.stream(), refused.stream().map("-"::concat))
                .collect(joining(","));
        if (!names.isEmpty()) {
            words.add(option + "=" + names);
        }
    }
}
