package dev.berth.arquillian.internal.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.ConfigurationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.jboss.arquillian.container.test.spi.TestDeployment;
import org.jboss.arquillian.container.test.spi.client.deployment.ProtocolArchiveProcessor;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Node;
import org.jboss.shrinkwrap.api.asset.ArchiveAsset;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.asset.ClassLoaderAsset;

/** Puts {@link TokenServlet} in the place of Arquillian's servlet. The archive gets only the digest of the token. */
final class TokenGuard implements ProtocolArchiveProcessor {
    /** The protocol cannot tell which archive it calls, so all of this JVM have one token. */
    static final String TOKEN = newToken();

    private static final String THEIRS = "org.jboss.arquillian.protocol.servlet5.runner.ServletTestRunner";

    /** By name, since the client may lack the Servlet API. */
    private static final String OURS = "dev.berth.arquillian.internal.protocol.TokenServlet";

    private static String newToken() {
        byte[] random = new byte[32];
        new SecureRandom().nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    @Override
    public void process(TestDeployment deployment, Archive<?> war) {
        Archive<?> jar = war.getContent().values().stream()
                .map(Node::getAsset)
                .filter(ArchiveAsset.class::isInstance)
                .<Archive<?>>map(asset -> ((ArchiveAsset) asset).getArchive())
                .filter(library -> library.contains(pathOf(THEIRS)) && library.contains("META-INF/web-fragment.xml"))
                .findFirst()
                .orElseThrow(
                        () -> new ConfigurationException(
                                "Berth cannot find the servlet of Arquillian's protocol in " + war.getName()
                                        + ", and so cannot guard it with a token. Use arquillian-protocol-servlet-jakarta 10.0.0.Final"));
        jar.add(new ClassLoaderAsset(pathOf(OURS), TokenGuard.class.getClassLoader()), pathOf(OURS));
        jar.add(new ByteArrayAsset(digest()), TokenServlet.DIGEST_FILE);
        replaceServlet(jar, "META-INF/web-fragment.xml");
        // An application that admits no fragments declares the servlet itself.
        replaceServlet(war, "WEB-INF/web.xml");
    }

    private static void replaceServlet(Archive<?> archive, String path) {
        Node descriptor = archive.get(path);
        if (descriptor == null || descriptor.getAsset() == null) {
            return;
        }
        try (InputStream in = descriptor.getAsset().openStream()) {
            byte[] bytes = in.readAllBytes();
            for (Charset charset : List.of(ISO_8859_1, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                String text = new String(bytes, charset);
                if (text.contains(THEIRS)) {
                    archive.delete(path);
                    archive.add(new ByteArrayAsset(text.replace(THEIRS, OURS).getBytes(charset)), path);
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] digest() {
        try {
            return MessageDigest.getInstance("SHA-256").digest(TOKEN.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    private static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
