package dev.berth.watch.internal.fork;

import static java.util.stream.Collectors.toSet;

import dev.berth.core.internal.shared.ArchiveTap;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads the archives that go to the containers. */
final class ArchiveListener implements ArchiveTap {
    private final ArchiveNotes notes;
    /** They do not change while they are watched, and are most of an application. */
    private final Set<String> libraries = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getName())
            .collect(toSet());

    private ArchiveListener(ArchiveNotes notes) {
        this.notes = notes;
    }

    static void install(ArchiveNotes notes) {
        ArchiveTap.install(new ArchiveListener(notes));
    }

    @Override
    public void deploying(String container, DeploymentRequest request) {
        notes.deploying(container + "/" + request.name(), () -> entriesOf(request));
    }

    @Override
    public void undeployed(String container, String archiveName) {
        notes.undeployed(container + "/" + archiveName);
    }

    private List<String> entriesOf(DeploymentRequest request) {
        List<String> words = new ArrayList<>(List.of(request.name(), "-1"));
        try {
            if (request.content() instanceof Content.ZipBytes zip) {
                addEntries(zip.open(), words);
            } else if (!(request.content() instanceof Content.Resources)) {
                throw new IOException("The files of " + request.name() + " may have changed since it was deployed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    private void addEntries(InputStream archive, List<String> words) throws IOException {
        ZipInputStream zip = new ZipInputStream(archive);
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
            if (name.matches("(?i).*\\.[jwr]ar") && !libraries.contains(name)) {
                addEntries(zip, words);
            }
            zip.closeEntry();
            if (!entry.isDirectory()) {
                words.addAll(List.of(entry.getName(), String.valueOf(entry.getCrc())));
            }
        }
    }
}
