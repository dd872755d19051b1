package dev.berth.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a run of Maven's compiler plugin hands to javac. */
record CompilerSettings(PluginRun run, boolean isTest) {
    List<String> options() {
        List<String> options = new ArrayList<>();
        text("release")
                .ifPresentOrElse(
                        release -> options.addAll(List.of("--release", release)),
                        () -> Stream.of("source", "target")
                                .forEach(name ->
                                        text(name).ifPresent(level -> options.addAll(List.of("-" + name, level)))));
        run.text("encoding").ifPresent(encoding -> options.addAll(List.of("-encoding", encoding)));
        run.text("proc").ifPresent(mode -> options.add("-proc:" + mode));
        if (!run.isOff("debug")) {
            options.add(run.text("debuglevel").map("-g:"::concat).orElse("-g"));
        }
        new TreeMap<>(Map.of(
                        "parameters",
                        "-parameters",
                        "enablePreview",
                        "--enable-preview",
                        "failOnWarning",
                        "-Werror",
                        "showDeprecation",
                        "-deprecation"))
                .forEach((name, option) -> {
                    if (run.isOn(name)) {
                        options.add(option);
                    }
                });
        if (run.isOff("showWarnings") && !run.isOn("failOnWarning")) {
            options.add("-nowarn");
        }
        if (run.isSet("annotationProcessors")) {
            options.addAll(List.of("-processor", String.join(",", run.list("annotationProcessors"))));
        }
        text("compilerArgument").ifPresent(options::add);
        options.addAll(run.list("compilerArgs"));
        return options;
    }

    List<Path> processorPath(Artifacts artifacts) {
        List<String> coordinates = run.elements("annotationProcessorPaths").stream()
                .map(path -> {
                    String group = run.text(path, "groupId").orElse("");
                    String artifact = run.text(path, "artifactId").orElse("");
                    return group + ":" + artifact + ":jar"
                            + run.text(path, "classifier").map(":"::concat).orElse("") + ":"
                            + run.text(path, "version")
                                    .or(() -> artifacts.managedVersion(group, artifact))
                                    .orElse("");
                })
                .toList();
        return coordinates.isEmpty() ? List.of() : artifacts.resolve(coordinates);
    }

    Optional<Path> generatedSources() {
        return run.path(isTest ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory");
    }

    /** The first setting that only the plugin itself can honour. */
    Optional<String> obstacle() {
        return Stream.of(
                        Stream.of(
                                        "includes",
                                        "excludes",
                                        "testIncludes",
                                        "testExcludes",
                                        "jdkToolchain",
                                        "executable",
                                        "compilerArguments",
                                        "testCompilerArguments")
                                .filter(run::isSet),
                        Stream.of("multiReleaseOutput", "skipMain", "skip").filter(run::isOn),
                        Stream.of("compileSourceRoots")
                                .filter(name -> !run.elements(name).isEmpty()),
                        Stream.of("annotationProcessorPaths")
                                .filter(name -> run.elements(name).stream()
                                        .anyMatch(path -> path.getChild("exclusions") != null)),
                        Stream.of("compilerArgs")
                                .filter(name -> run.list(name).stream().anyMatch(word -> word.startsWith("-J"))),
                        run.text("compilerId").filter(id -> !id.equals("javac")).map(id -> "compilerId").stream())
                .flatMap(names -> names)
                .findFirst()
                .map(name -> "the compiler's setting " + name);
    }

    /** The plugin has a twin of some parameters for the tests, such as {@code testRelease}. */
    private Optional<String> text(String name) {
        String twin = "test" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return run.text(twin).filter(value -> isTest).or(() -> run.text(name));
    }
}
