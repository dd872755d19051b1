package dev.berth.maven;

import static java.util.stream.Collectors.toSet;

import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.toolchain.ToolchainManager;

/** Turns the runs of Surefire in the current module into suites, and says where the watcher would differ from them. */
record SuiteReader(MavenSession session, Artifacts artifacts, ToolchainManager toolchains, Log log) {
    private static final String PLATFORM = "org.junit.platform";

    List<TestSuite> read(List<PluginRun> runs, boolean isModular) throws IOException {
        List<TestSuite> suites = new ArrayList<>();
        for (PluginRun run : runs) {
            SurefireSettings surefire = new SurefireSettings(run, session, toolchains);
            if (surefire.isSkipped()
                    || (!Files.isDirectory(run.path("testClassesDirectory").orElseThrow())
                            && find(PLATFORM, "junit-platform-commons").isEmpty())) {
                continue;
            }
            surefire.notHonoured().forEach(name -> warn("does not follow Surefire's setting " + name));
            if (isModular && run.isOn("useModulePath")) {
                warn("runs the tests on the class path, and Surefire on the module path");
            }
            Optional<Artifact> platform = find(PLATFORM, "junit-platform-commons");
            if (platform.isEmpty() || leavesOutJUnit4(run)) {
                warn("runs only tests on the JUnit Platform. For JUnit 4, add org.junit.vintage:junit-vintage-engine");
            }
            if (platform.isPresent()) {
                suites.add(surefire.toSuite(addedToPlatform(run, platform.get().getBaseVersion())));
            }
        }
        return suites;
    }

    /** A quiet build shows only errors. */
    private void warn(String difference) {
        log.error("In " + session.getCurrentProject().getArtifactId() + ", berth:watch " + difference);
    }

    /** From release 3.6 on, Surefire may add that engine itself. */
    private boolean leavesOutJUnit4(PluginRun surefire) {
        return !surefire.version().matches("(2|3\\.[0-5])\\..*")
                && find("junit", "junit").isPresent()
                && find("org.junit.vintage", "junit-vintage-engine").isEmpty();
    }

    private List<Path> addedToPlatform(PluginRun surefire, String version) {
        List<String> missing = new ArrayList<>(surefire.dependencies().stream()
                .filter(each -> each.contains("-engine:"))
                .toList());
        if (find(PLATFORM, "junit-platform-launcher").isEmpty()) {
            missing.add(PLATFORM + ":junit-platform-launcher:" + version);
        }
        find("org.junit.jupiter", "junit-jupiter-api")
                .filter(api -> find("org.junit.jupiter", "junit-jupiter-engine").isEmpty())
                .ifPresent(api -> missing.add("org.junit.jupiter:junit-jupiter-engine:" + api.getBaseVersion()));
        Set<Path> present = session.getCurrentProject().getArtifacts().stream()
                .map(artifact -> artifact.getFile().toPath())
                .collect(toSet());
        return missing.isEmpty()
                ? List.of()
                : artifacts.resolve(missing).stream()
                        .filter(jar -> !present.contains(jar))
                        .toList();
    }

    private Optional<Artifact> find(String group, String artifact) {
        return session.getCurrentProject().getArtifacts().stream()
                .filter(each ->
                        each.getGroupId().equals(group) && each.getArtifactId().equals(artifact))
                .findFirst();
    }
}
