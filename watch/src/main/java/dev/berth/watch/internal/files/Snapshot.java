package dev.berth.watch.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files below some roots at one moment. Looking at them all works alike on every system and file share, which the
 * JDK's {@code WatchService} does not.
 */
public final class Snapshot {
    private static final Pattern OF_EDITORS =
            Pattern.compile("\\..*\\.sw[a-px]|\\.#.*|#.*#|.*~|.*___jb_\\w+___|4913|\\.DS_Store|\\.goutputstream-.*");
    private static final Set<String> SKIPPED_FOLDERS = Set.of(".git", ".svn", "node_modules");

    /** A file can change again within one tick of its file system's clock, and FAT's lasts this long. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(2);

    private record Stamp(FileTime modified, long size, long checksum, boolean isSettled) {}

    private final List<Path> roots;
    private final Map<Path, Stamp> stamps = new HashMap<>();

    private Snapshot(List<Path> roots, Map<Path, Stamp> earlier) {
        this.roots = roots;
        Instant now = Instant.now();
        roots.forEach(root -> scan(root, earlier, now));
    }

    /** Takes files and folders, which need not exist. */
    public static Snapshot of(Collection<Path> roots) {
        return new Snapshot(List.of(), Map.of()).again(roots);
    }

    /** Takes the same roots again, and reads only the files that may have changed. */
    public Snapshot again() {
        return new Snapshot(roots, stamps);
    }

    public Snapshot again(Collection<Path> otherRoots) {
        return new Snapshot(
                otherRoots.stream()
                        .distinct()
                        .filter(root ->
                                otherRoots.stream().noneMatch(outer -> !outer.equals(root) && root.startsWith(outer)))
                        .toList(),
                stamps);
    }

    /** Keeps what this knows of its own roots, so that a file which has changed meanwhile still counts as changed. */
    public Snapshot withRoots(Collection<Path> otherRoots) {
        Snapshot result = again(otherRoots);
        result.stamps.keySet().removeIf(this::covers);
        stamps.forEach((file, stamp) -> {
            if (result.covers(file)) {
                result.stamps.put(file, stamp);
            }
        });
        return result;
    }

    private boolean covers(Path file) {
        return roots.stream().anyMatch(file::startsWith);
    }

    public List<Path> roots() {
        return roots;
    }

    public Set<Path> files() {
        return Collections.unmodifiableSet(stamps.keySet());
    }

    public List<Change> changesSince(Snapshot earlier) {
        List<Change> changes = new ArrayList<>();
        stamps.forEach((file, stamp) -> {
            Stamp before = earlier.stamps.get(file);
            if (before == null || before.checksum() != stamp.checksum() || before.size() != stamp.size()) {
                changes.add(new Change(file, Optional.ofNullable(before).map(Stamp::checksum), false));
            }
        });
        earlier.stamps.forEach((file, before) -> {
            if (!stamps.containsKey(file)) {
                changes.add(new Change(file, Optional.of(before.checksum()), true));
            }
        });
        changes.sort(Comparator.comparing(Change::file));
        return changes;
    }

    private void scan(Path root, Map<Path, Stamp> earlier, Instant now) {
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return SKIPPED_FOLDERS.contains(String.valueOf(folder.getFileName()))
                                    ? FileVisitResult.SKIP_SUBTREE
                                    : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            Stamp known = earlier.get(file);
                            if (known != null
                                    && known.isSettled()
                                    && known.size() == attributes.size()
                                    && known.modified().equals(attributes.lastModifiedTime())) {
                                stamps.put(file, known);
                            } else if (attributes.isRegularFile()
                                    && !OF_EDITORS
                                            .matcher(String.valueOf(file.getFileName()))
                                            .matches()) {
                                read(file, attributes, now);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path goneOrLoop, IOException e) {
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException gone) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(Path file, BasicFileAttributes attributes, Instant now) {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            FileTime modified = attributes.lastModifiedTime();
            boolean isSettled =
                    Duration.between(modified.toInstant(), now).abs().compareTo(COARSEST_CLOCK) > 0;
            stamps.put(
                    file,
                    new Stamp(modified, attributes.size(), in.getChecksum().getValue(), isSettled));
        } catch (IOException goneOrLocked) {
            // It counts as absent until it can be read.
        }
    }
}
