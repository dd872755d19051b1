package dev.berth.support.download.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.DefaultArtifactVersion;
import org.apache.maven.model.Model;
import org.apache.maven.model.Organization;

/** The manifest and the copy of the POM, which Maven writes into each archive as its {@code <archive>} says. */
final class ArchiveMetadata {
    private static final String OF_ARCHIVE =
            "manifest(|Entries|File|Sections)|addMavenDescriptor|compress|forced|recompressAddedZips";
    private static final String OF_MANIFEST =
            "mainClass|packageName|addDefault(|Implementation|Specification)Entries|classpathPrefix";

    private ArchiveMetadata() {}

    static Stream<String> unsupported(Configuration plugin) {
        Configuration archive = plugin.child("archive");
        return Stream.concat(
                archive.otherThan(OF_ARCHIVE), archive.child("manifest").otherThan(OF_MANIFEST));
    }

    /** A manifest among the resources is overwritten, as it is by Maven. */
    static Entries addTo(Entries entries, Project project, Configuration plugin) throws IOException {
        Configuration archive = plugin.child("archive");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifestOf(project, archive).write(bytes);
        entries.put(JarFile.MANIFEST_NAME, bytes.toByteArray());
        if (archive.flag("addMavenDescriptor", true)) {
            Model model = project.model();
            String folder = "META-INF/maven/" + model.getGroupId() + "/" + model.getArtifactId() + "/";
            entries.add(folder + "pom.xml", model.getPomFile().toPath());
            entries.add(
                    folder + "pom.properties",
                    String.join(
                                    "\n",
                                    "artifactId=" + model.getArtifactId(),
                                    "groupId=" + model.getGroupId(),
                                    "version=" + model.getVersion() + "\n")
                            .getBytes(ISO_8859_1));
        }
        return entries;
    }

    private static Manifest manifestOf(Project project, Configuration archive) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        describe(project.model(), archive.child("manifest"), main);
        copy(archive.child("manifestEntries"), main);
        for (Configuration section : archive.child("manifestSections").children()) {
            copy(
                    section.child("manifestEntries"),
                    manifest.getEntries().computeIfAbsent(section.text("name").orElse(""), name -> new Attributes()));
        }
        Optional<Path> file = archive.text("manifestFile").map(project::resolve);
        if (file.isPresent()) {
            try (InputStream in = Files.newInputStream(file.get())) {
                manifest.read(in);
            }
        }
        return manifest;
    }

    private static void describe(Model model, Configuration wanted, Attributes main) {
        wanted.text("mainClass").ifPresent(name -> main.put(Attributes.Name.MAIN_CLASS, name));
        wanted.text("packageName").ifPresent(name -> main.putValue("Package", name));
        DefaultArtifactVersion version = new DefaultArtifactVersion(model.getVersion());
        Map.of(
                        "Implementation",
                        model.getVersion(),
                        "Specification",
                        version.getMajorVersion() + "." + version.getMinorVersion())
                .forEach((kind, number) -> {
                    if (wanted.flag("addDefault" + kind + "Entries", false)) {
                        main.putValue(kind + "-Title", requireNonNullElse(model.getName(), model.getArtifactId()));
                        main.putValue(kind + "-Version", number);
                        Optional.ofNullable(model.getOrganization())
                                .map(Organization::getName)
                                .ifPresent(vendor -> main.putValue(kind + "-Vendor", vendor));
                    }
                });
    }

    private static void copy(Configuration entries, Attributes target) {
        entries.children()
                .forEach(entry ->
                        target.putValue(entry.name(), entry.text().orElse("").replaceAll("\\R", " ")));
    }
}
