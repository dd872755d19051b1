package dev.berth.support.liberty;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.support.lifecycle.DeploymentOwner;
import dev.berth.support.lifecycle.XmlFile;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * What one connection puts into a server: configuration files that Liberty merges with its own, and the archives that
 * they name. On a shared server, each name starts with its owner's mark.
 */
final class OwnFiles {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final String DROP_INS = "configDropins/overrides";
    private static final String ARCHIVES = "berth";

    private final ServerFiles files;
    private final Optional<DeploymentOwner> owner;
    private final String prefix;
    private final AtomicInteger count = new AtomicInteger();

    OwnFiles(ServerFiles files, Optional<DeploymentOwner> owner) {
        this.files = files;
        this.owner = owner;
        this.prefix = owner.map(DeploymentOwner::toString).orElse("berth-private") + "-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    }

    /** Returns an id that no other has, and that ends in a digest of the subject. */
    String newId(String subject) {
        return prefix + "-" + count.incrementAndGet() + suffixOf(subject);
    }

    static boolean isFor(String subject, String id) {
        return id.endsWith(suffixOf(subject));
    }

    private static String suffixOf(String subject) {
        return "-" + UUID.nameUUIDFromBytes(subject.getBytes(UTF_8));
    }

    /** Returns the file's location as the configuration names it. */
    String writeArchive(String id, String name, byte[] content) {
        // Liberty would take a dollar sign for a variable, and a comma for the end of a value.
        String path = ARCHIVES + "/" + id + "/" + name.replaceAll("[$,]", "_");
        files.write(path, content);
        return "${server.config.dir}/" + path;
    }

    void writeConfiguration(String id, XmlFile xml) {
        files.write(DROP_INS + "/" + id + ".xml", xml.text().getBytes(UTF_8));
    }

    void deleteConfiguration(String id) {
        files.delete(DROP_INS + "/" + id + ".xml");
    }

    void deleteArchive(String id) {
        files.delete(ARCHIVES + "/" + id);
    }

    /** Returns the ids of what runs that are gone have left. */
    List<String> leftovers() {
        return Stream.concat(ids(), files.list(ARCHIVES).stream())
                .distinct()
                .filter(id -> DeploymentOwner.of(id)
                        .filter(other -> other.isGone(owner.orElseThrow()))
                        .isPresent())
                .toList();
    }

    /**
     * Returns the id under which another run has an application that must give way.
     *
     * @throws DeploymentException if that run keeps it
     */
    Optional<String> rivalFor(String application) {
        return owner.flatMap(self -> ids().filter(id -> isFor(application, id))
                .findFirst()
                .map(id -> {
                    Optional<DeploymentOwner> other = DeploymentOwner.of(id);
                    if (other.filter(holder -> holder.yieldsTo(self)).isEmpty()) {
                        throw DeploymentOwner.refusal(other);
                    }
                    LOG.log(
                            Level.WARNING,
                            () -> "Berth: replacing " + application + ", which another run put on the server");
                    return id;
                }));
    }

    boolean hasConfigurationAmong(List<String> wanted) {
        return ids().anyMatch(wanted::contains);
    }

    private Stream<String> ids() {
        return files.list(DROP_INS).stream().map(name -> name.replaceFirst("\\.xml$", ""));
    }
}
