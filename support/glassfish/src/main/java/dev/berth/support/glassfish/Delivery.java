package dev.berth.support.glassfish;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** How archives and libraries get to a domain. */
public sealed interface Delivery {
    /** Runs {@code deploy} on an archive. */
    ActionReport deploy(String fileName, byte[] content, Map<String, String> parameters);

    /** Puts a library where the domain finds it, and returns what to write in {@code --libraries}. */
    String install(String fileName, byte[] content);

    /**
     * Through a folder that the domain can read.
     *
     * @param admin the domain
     * @param folder is deleted when the domain stops
     */
    record ByFolder(Admin admin, Path folder) implements Delivery {
        @Override
        public ActionReport deploy(String fileName, byte[] content, Map<String, String> parameters) {
            Path file = write(fileName, content);
            try {
                Map<String, String> all = new HashMap<>(parameters);
                all.put(Admin.OPERAND, file.toString());
                return admin.run("deploy", all);
            } finally {
                Folders.delete(requireNonNull(file.getParent()));
            }
        }

        @Override
        public String install(String fileName, byte[] content) {
            return write(fileName, content).toString();
        }

        private Path write(String fileName, byte[] content) {
            try {
                return Files.write(Files.createTempDirectory(folder, "archive").resolve(fileName), content);
            } catch (IOException e) {
                throw new ContainerException(fileName + " cannot be written to " + folder + ": " + e, e);
            }
        }
    }

    /**
     * Over the network.
     *
     * @param admin the domain
     */
    record ByUpload(RestAdmin admin) implements Delivery {
        @Override
        public ActionReport deploy(String fileName, byte[] content, Map<String, String> parameters) {
            return admin.upload("applications/application", parameters, fileName, content);
        }

        @Override
        public String install(String fileName, byte[] content) {
            ActionReport report = admin.upload("add-library", Map.of("type", "app"), fileName, content);
            if (!report.succeeded()) {
                throw new ContainerException("the server rejected the test libraries: " + report.message());
            }
            return fileName;
        }
    }
}
