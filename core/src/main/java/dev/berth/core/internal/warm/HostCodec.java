package dev.berth.core.internal.warm;

import dev.berth.core.ConfigurationException;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NameInUseException;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.TestLibrary;
import dev.berth.spi.WebModule;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of the SPI as messages. */
final class HostCodec {
    private HostCodec() {}

    static List<String> of(ServerInfo server) {
        return List.of(server.product(), server.address().map(URI::toString).orElse(""));
    }

    static ServerInfo server(List<String> words) {
        ServerInfo server = ServerInfo.of(words.get(0));
        return words.get(1).isEmpty() ? server : server.withAddress(URI.create(words.get(1)));
    }

    /** Both ends are on one machine, so files go by their paths. */
    static HostMessage of(String verb, String qualifier, DeploymentRequest request) throws IOException {
        Content content = request.content();
        List<String> words = new ArrayList<>(List.of(verb, qualifier, request.name()));
        byte[] bytes = {};
        if (content instanceof Content.ZipBytes zip) {
            words.addAll(List.of("bytes", ""));
            bytes = zip.open().readAllBytes();
        } else if (content instanceof Content.Resources resources) {
            words.addAll(List.of("resources", resources.xml()));
        } else {
            words.addAll(List.of(
                    "path",
                    (content instanceof Content.Folder folder ? folder.path() : ((Content.ZipFile) content).path())
                            .toAbsolutePath()
                            .toString()));
        }
        request.testLibraries()
                .forEach(library -> library.locations().forEach(location -> words.add(location.toString())));
        return new HostMessage(words, ByteBuffer.wrap(bytes));
    }

    static DeploymentRequest request(HostMessage message) {
        String detail = message.word(4);
        Content content = switch (message.word(3)) {
            case "bytes" -> new Content.ZipBytes(message.bytes());
            case "resources" -> new Content.Resources(detail);
            default ->
                Files.isDirectory(Path.of(detail))
                        ? new Content.Folder(Path.of(detail))
                        : new Content.ZipFile(Path.of(detail));
        };
        TestLibrary libraries =
                new TestLibrary(message.from(5).stream().map(Path::of).toList(), List.of());
        return DeploymentRequest.of(message.word(2), content).withTestLibraries(List.of(libraries));
    }

    static List<String> of(Deployed deployed) {
        List<String> words = new ArrayList<>();
        for (WebModule module : deployed.webModules()) {
            words.addAll(List.of(
                    module.name(),
                    module.baseUri().toString(),
                    String.valueOf(module.servlets().size())));
            module.servlets().forEach(servlet -> words.addAll(List.of(servlet.name(), servlet.className())));
        }
        return words;
    }

    static Deployed deployed(List<String> words) {
        List<WebModule> modules = new ArrayList<>();
        for (Iterator<String> next = words.iterator(); next.hasNext(); ) {
            modules.add(new WebModule(
                    next.next(),
                    URI.create(next.next()),
                    IntStream.range(0, Integer.parseInt(next.next()))
                            .mapToObj(index -> new WebModule.Servlet(next.next(), next.next()))
                            .toList()));
        }
        return Deployed.of(modules);
    }

    /** The causes stay behind, and only their types travel. */
    static HostMessage of(RuntimeException failure) {
        List<String> words =
                new ArrayList<>(List.of(failure.getClass().getSimpleName(), String.valueOf(failure.getMessage())));
        if (failure instanceof DeploymentException rejection) {
            words.addAll(rejection.reportedTypes());
            Stream.iterate(failure.getCause(), Objects::nonNull, Throwable::getCause)
                    .limit(50)
                    .flatMap(
                            cause -> Stream.<Class<?>>iterate(cause.getClass(), Objects::nonNull, Class::getSuperclass))
                    .forEach(type -> words.add(type.getName()));
        }
        return HostMessage.of(words);
    }

    static RuntimeException failure(HostMessage answer) {
        return switch (answer.word(0)) {
            case "DeploymentException" -> new DeploymentException(answer.word(1), null, answer.from(2));
            case "NoVerdictException" -> new NoVerdictException(answer.word(1));
            case "NameInUseException" -> new NameInUseException(answer.word(1));
            case "UnsupportedOperationException" -> new UnsupportedOperationException(answer.word(1));
            case "IllegalStateException" -> new IllegalStateException(answer.word(1));
            case "ConfigurationException" -> new ConfigurationException(answer.word(1));
            default -> new ContainerException(answer.word(1));
        };
    }
}
