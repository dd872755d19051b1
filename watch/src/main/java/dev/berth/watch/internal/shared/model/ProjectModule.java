package dev.berth.watch.internal.shared.model;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One module of a build that has succeeded.
 *
 * @param buildFiles the files whose change can alter this description
 * @param otherFolders where it keeps inputs beside the source sets' folders, which may lie within them
 * @param generates whether a plugin makes something of those other inputs
 */
public record ProjectModule(
        Path folder,
        Path buildFolder,
        List<Path> buildFiles,
        List<Path> otherFolders,
        boolean generates,
        SourceSet main,
        SourceSet test,
        List<TestSuite> suites) {

    public List<SourceSet> sourceSets() {
        return List.of(main, test);
    }

    /** The folders that people edit. */
    public Stream<Path> inputFolders() {
        return Stream.concat(
                        otherFolders.stream(),
                        sourceSets().stream()
                                .flatMap(set -> Stream.concat(
                                        set.roots().stream(),
                                        set.resources().stream().map(ResourceFolder::source))))
                .filter(input -> !input.startsWith(buildFolder));
    }
}
