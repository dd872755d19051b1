package dev.berth.support.glassfish;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** How a file gets to a domain. */
interface Delivery {
    /** Runs {@code deploy} or {@code add-resources} on a file. */
    ActionReport run(String command, String fileName, byte[] content, Map<String, String> parameters);

    /** Over the network. */
    static Delivery byUpload(RestAdmin admin) {
        return (command, fileName, content, parameters) -> admin.upload(
                command.equals("deploy") ? "applications/application" : "resources/" + command,
                parameters,
                fileName,
                content);
    }

    /** Through a folder that the domain can read, which is quicker. */
    static Delivery through(Path folder, Admin admin) {
        return (command, fileName, content, parameters) -> {
            Path file = write(folder, fileName, content);
            try {
                Map<String, String> all = new HashMap<>(parameters);
                all.put(Admin.OPERAND, file.toString());
                return admin.run(command, all);
            } finally {
                Folders.delete(requireNonNull(file.getParent()));
            }
        };
    }

    private static Path write(Path folder, String fileName, byte[] content) {
        try {
            return Files.write(Files.createTempDirectory(folder, "archive").resolve(fileName), content);
        } catch (IOException e) {
            throw new ContainerException(fileName + " cannot be written to " + folder + ": " + e, e);
        }
    }
}
