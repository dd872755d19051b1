package dev.berth.arquillian.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import org.jboss.arquillian.protocol.servlet5.runner.ServletTestRunner;
import org.jspecify.annotations.Nullable;

/** Arquillian's servlet, which answers only to the token. It goes into the archive alone, so it uses no other class of Berth. */
public final class TokenServlet extends ServletTestRunner {
    static final String HEADER = "X-Berth-Token";
    static final String DIGEST_FILE = "META-INF/berth-bridge-token.sha256";

    private static final long serialVersionUID = 1L;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        if (isToken(request.getHeader(HEADER))) {
            super.service(request, response);
        } else {
            response.setStatus(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    /** JUnit may be the server's, and would keep this deployment's classes in its caches. */
    @Override
    public void destroy() {
        super.destroy();
        clear("org.junit.platform.commons.util.AnnotationUtils", "repeatableAnnotationContainerCache");
        clear("org.junit.platform.commons.util.ReflectionUtils", "interfaceMethodCache");
    }

    private static void clear(String owner, String name) {
        try {
            Field cache = Class.forName(owner).getDeclaredField(name);
            cache.setAccessible(true);
            ((Map<?, ?>) cache.get(null)).clear();
        } catch (ReflectiveOperationException | RuntimeException absent) {
            // Another framework, or a release without the cache, has nothing to forget.
        }
    }

    private static boolean isToken(@Nullable String offered) throws IOException, ServletException {
        // Without isolation, this class comes from the test class path and not from the archive.
        try (InputStream digest = Thread.currentThread().getContextClassLoader().getResourceAsStream(DIGEST_FILE)) {
            return offered != null
                    && digest != null
                    && MessageDigest.isEqual(
                            digest.readAllBytes(),
                            MessageDigest.getInstance("SHA-256").digest(offered.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new ServletException(e);
        }
    }
}
