package dev.berth.persistence.internal.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.berth.persistence.internal.files.TextFile;
import dev.berth.persistence.internal.files.XmlFileParser;
import dev.berth.runtime.internal.shared.ReflectiveCalls;
import dev.berth.runtime.internal.shared.XmlText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.xml.sax.Attributes;

/** A persistence unit, as far as it tells its database. */
public record DeclaredUnit(String name, boolean isJta, Map<String, String> properties) {
    public static final String FILE = "META-INF/persistence.xml";

    private static final String CARRIED = "berth-persistence-files";
    private static final String PREFIX = "jakarta.persistence.";

    /** A file that is broken is the server's to report. */
    public static List<DeclaredUnit> in(byte[] content) {
        Units units = new Units();
        try {
            XmlFileParser.parse(TextFile.of(FILE, content), units);
            return units.all;
        } catch (ExtensionConfigurationException broken) {
            return List.of();
        }
    }

    /** Declares an entry with the files of EJB modules, which a web module's class loader need not show. */
    public static Optional<String> carrying(List<byte[]> files) {
        return Optional.of(
                        files.stream().map(Base64.getEncoder()::encodeToString).collect(joining(",")))
                .filter(value -> !value.isEmpty())
                .map(value -> "<env-entry><env-entry-name>" + CARRIED
                        + "</env-entry-name><env-entry-type>java.lang.String</env-entry-type><env-entry-value>" + value
                        + "</env-entry-value></env-entry>");
    }

    static List<DeclaredUnit> visibleTo(ClassLoader loader) {
        Stream<byte[]> carried = ReflectiveCalls.lookUp("java:comp/env/" + CARRIED).stream()
                .flatMap(value -> Stream.of(value.toString().split(",")))
                .map(Base64.getDecoder()::decode);
        return Stream.concat(loader.resources(FILE).map(DeclaredUnit::bytesOf), carried)
                .flatMap(file -> in(file).stream())
                .distinct()
                .toList();
    }

    private static byte[] bytesOf(URL url) {
        try {
            URLConnection connection = url.openConnection();
            // A cached jar would stay open after its deployment has gone.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                return in.readAllBytes();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + url, e);
        }
    }

    /** A JNDI name or a JDBC URL. */
    Optional<String> source() {
        return Stream.of(
                        isJta ? "jta-data-source" : "",
                        "non-jta-data-source",
                        "jta-data-source",
                        PREFIX + "jtaDataSource",
                        PREFIX + "nonJtaDataSource",
                        PREFIX + "jdbc.url",
                        "hibernate.connection.url")
                .map(properties::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    Optional<String> credential(String which) {
        return Optional.ofNullable(properties.get(PREFIX + "jdbc." + which));
    }

    /** Declares its factory and its entity manager, under the names that {@link Jpa} looks up. */
    public String references() {
        if ("false".equals(properties.get("jboss.as.jpa.managed"))) {
            return "";
        }
        return reference("unit") + (isJta ? reference("context") : "");
    }

    private String reference(String kind) {
        return "<persistence-%1$s-ref><persistence-%1$s-ref-name>%2$s</persistence-%1$s-ref-name><persistence-unit-name>%3$s</persistence-unit-name></persistence-%1$s-ref>"
                .formatted(kind, referenceName(kind), XmlText.escape(name));
    }

    String referenceName(String kind) {
        return "berth-" + kind + "-" + HexFormat.of().formatHex(name.getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return name;
    }

    private static final class Units extends XmlFileParser.Handler {
        private final List<DeclaredUnit> all = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private Map<String, String> properties = new HashMap<>();

        @Override
        public void startElement(String uri, String localName, String tag, Attributes attributes) {
            text.setLength(0);
            String name = requireNonNullElse(attributes.getValue("name"), "");
            if (tag.matches("(.*:)?persistence-unit")) {
                properties = new HashMap<>();
                all.add(new DeclaredUnit(
                        name, !"RESOURCE_LOCAL".equals(attributes.getValue("transaction-type")), properties));
            } else if (tag.matches("(.*:)?property")) {
                properties.put(name, requireNonNullElse(attributes.getValue("value"), ""));
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            if (tag.endsWith("jta-data-source") && !text.toString().isBlank()) {
                properties.put(
                        tag.substring(tag.indexOf(':') + 1), text.toString().strip());
            }
        }
    }
}
