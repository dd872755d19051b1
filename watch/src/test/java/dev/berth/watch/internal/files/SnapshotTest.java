package dev.berth.watch.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
    @TempDir
    Path folder;

    @Test
    void seesAnEditThatKeepsSizeAndTime() throws IOException {
        Path file = Files.writeString(folder.resolve("A.java"), "1");
        FileTime time = Files.getLastModifiedTime(file);
        Snapshot before = Snapshot.of(List.of(folder));

        Files.setLastModifiedTime(Files.writeString(file, "2"), time);

        assertThat(before.again().changesSince(before)).singleElement().matches(Change::isEdit);
    }

    @Test
    void passesOverASaveWithoutAChangeAndTheFilesOfEditors() throws IOException {
        Path file = Files.writeString(folder.resolve("A.java"), "1");
        Snapshot before = Snapshot.of(List.of(folder));

        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        for (String name : List.of(".A.java.swp", "A.java~", ".#A.java", "A.java___jb_tmp___")) {
            Files.writeString(folder.resolve(name), "2");
        }

        assertThat(before.again().changesSince(before)).isEmpty();
    }

    @Test
    void tellsNewFilesFromRemovedOnesInAFolderThatDidNotExist() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "");
        Snapshot before = Snapshot.of(List.of(old, folder.resolve("later")));

        Files.delete(old);
        Path added =
                Files.writeString(Files.createDirectory(folder.resolve("later")).resolve("new"), "");

        assertThat(before.again().changesSince(before))
                .containsExactly(new Change(added, Optional.empty(), false), new Change(old, Optional.of(0L), true));
    }

    @Test
    void anEditDuringABuildOutlastsTheChangeOfRoots() throws IOException {
        Path known = Files.writeString(folder.resolve("known"), "1");
        Files.writeString(folder.resolve("other"), "1");
        Snapshot before = Snapshot.of(List.of(known));

        Files.writeString(known, "2");
        Snapshot wider = before.withRoots(List.of(folder));

        assertThat(wider.again().changesSince(wider)).extracting(Change::file).containsExactly(known);
    }
}
