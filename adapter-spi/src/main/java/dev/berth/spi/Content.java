package dev.berth.spi;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** The files of an archive, which an adapter reads and never changes. */
@API(status = API.Status.STABLE, since = "0.1.0")
public sealed interface Content {

    /**
     * A ZIP file on disk.
     *
     * @param path the file
     */
    record ZipFile(Path path) implements Content {}

    /**
     * An archive that is already unpacked.
     *
     * @param path the folder that holds the archive's root
     */
    record Folder(Path path) implements Content {}

    /**
     * An XML document that describes resources, such as a data source, in a form that the server knows.
     *
     * @param xml its text
     */
    record Resources(String xml) implements Content {}

    /** A ZIP file in memory. */
    final class ZipBytes implements Content {

        private final byte[] bytes;

        /** Copies the given bytes. */
        public ZipBytes(byte[] bytes) {
            this.bytes = bytes.clone();
        }

        /** Returns a new stream of the bytes. */
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
