package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.spi.internal.shared.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A configuration file, decoded however its editor saved it. */
record ConfigurationFile(String name, String text) {

    static final int MAX_BYTES = 5 * 1024 * 1024;

    /** Finds the file that the property of the same name points to, else the one at the class path's root. */
    static Optional<ConfigurationFile> find(String standardName, DescriptorEnvironment environment) {
        Optional<String> named = environment.nonBlankProperty(standardName);
        if (named.isEmpty()) {
            return resource(standardName, environment);
        }
        String location = named.get();
        return Optional.of(resource(location, environment)
                .or(() -> file(location))
                .orElseThrow(() -> new ConfigurationException("-D" + standardName + " names '" + location
                        + "', which is neither on the class path nor a file (the working directory is "
                        + Path.of("").toAbsolutePath() + ")")));
    }

    static Optional<ConfigurationFile> resource(String name, DescriptorEnvironment environment) {
        return Optional.ofNullable(environment.classLoader().getResource(name)).map(url -> read(name, url));
    }

    private static Optional<ConfigurationFile> file(String location) {
        try {
            Path path = Path.of(location);
            return Files.isRegularFile(path)
                    ? Optional.of(read(location, path.toUri().toURL()))
                    : Optional.empty();
        } catch (InvalidPathException | MalformedURLException e) {
            return Optional.empty();
        }
    }

    private static ConfigurationFile read(String location, URL url) {
        String name = location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
        try (InputStream in = url.openStream()) {
            return decode(name, in.readNBytes(MAX_BYTES + 1));
        } catch (IOException e) {
            throw new ConfigurationException(name + ": cannot be read from " + url + ": " + e.getMessage(), e);
        }
    }

    static ConfigurationFile decode(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw Origin.line(name, 1).error("the file is larger than the limit of 5 MB");
        }
        TextDecoder.unknownEncodingOf(bytes).ifPresent(declared -> {
            throw Origin.line(name, 1).error("the encoding '" + declared + "' is unknown; save the file as UTF-8");
        });
        return new ConfigurationFile(name, TextDecoder.decode(bytes));
    }
}
