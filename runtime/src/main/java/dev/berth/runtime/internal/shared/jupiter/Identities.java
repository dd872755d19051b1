package dev.berth.runtime.internal.shared.jupiter;

import dev.berth.runtime.internal.shared.wire.Identity;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.engine.support.descriptor.UriSource;

/** Describes the server's nodes for the client, which reports them under these names. */
public final class Identities {
    private static final String METHOD = "method";

    private Identities() {}

    static Identity of(TestDescriptor node) {
        UniqueId.Segment segment = node.getUniqueId().getLastSegment();
        Optional<TestSource> inherited = node.getParent().flatMap(TestDescriptor::getSource);
        return new Identity(
                segment.getType(),
                segment.getValue(),
                node.getDisplayName(),
                node.getLegacyReportingName(),
                node.isContainer(),
                node.getSource()
                        .filter(own -> segment.getType().startsWith("dynamic-") && !inherited.equals(Optional.of(own)))
                        .map(Identities::uriOf)
                        .orElse(""));
    }

    /** Describes a node that has not run, with all below it. */
    public static Outcome notRun(TestDescriptor node) {
        return new Outcome(
                Outcome.Status.NOT_RUN,
                of(node),
                "",
                null,
                List.of(),
                node.getChildren().stream().map(Identities::notRun).toList());
    }

    /** The source that a dynamic test names, if it does. */
    public static Optional<TestSource> sourceOf(Identity identity) {
        if (identity.source().isEmpty()) {
            return Optional.empty();
        }
        URI uri = URI.create(identity.source());
        return Optional.of(
                switch (String.valueOf(uri.getScheme())) {
                    case ClassSource.CLASS_SCHEME -> ClassSource.from(uri);
                    case ClasspathResourceSource.CLASSPATH_SCHEME -> ClasspathResourceSource.from(uri);
                    case METHOD -> {
                        String[] method = uri.getFragment().split("[()]", -1);
                        yield MethodSource.from(uri.getSchemeSpecificPart(), method[0], method[1]);
                    }
                    default -> UriSource.from(uri);
                });
    }

    private static String uriOf(TestSource source) {
        try {
            if (source instanceof ClassSource type) {
                return ClassSource.CLASS_SCHEME + ":" + type.getClassName() + query(type.getPosition());
            } else if (source instanceof ClasspathResourceSource resource) {
                return new URI(
                                ClasspathResourceSource.CLASSPATH_SCHEME,
                                null,
                                "/" + resource.getClasspathResourceName(),
                                null)
                        + query(resource.getPosition());
            } else if (source instanceof MethodSource method) {
                String types =
                        Optional.ofNullable(method.getMethodParameterTypes()).orElse("");
                return new URI(METHOD, method.getClassName(), method.getMethodName() + "(" + types + ")").toString();
            } else if (source instanceof FileSource file) {
                return file.getUri() + query(file.getPosition());
            }
            return source instanceof UriSource other ? other.getUri().toString() : "";
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Jupiter made " + source + " from a URI", e);
        }
    }

    private static String query(Optional<FilePosition> position) {
        return position.map(at -> "?line=" + at.getLine()
                        + at.getColumn().map(column -> "&column=" + column).orElse(""))
                .orElse("");
    }
}
