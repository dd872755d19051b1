package dev.berth.runs.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A bean that tells by its callers which server it is in. */
@RequestScoped
public class Callers {
    public static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class, "callers.war")
                .addClasses(Callers.class, CallersServlet.class)
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    }

    public String all() {
        return Arrays.toString(new Throwable().getStackTrace());
    }

    public void require(String caller) {
        requirePart(all(), caller);
    }

    public static String ask(URL base, String query) throws IOException {
        try (InputStream page = URI.create(base + "callers?" + query).toURL().openStream()) {
            return new String(page.readAllBytes(), UTF_8);
        }
    }

    public static void requireFromOutside(URL base, String caller) throws IOException {
        requirePart(new Callers().all(), "surefire");
        requirePart(ask(base, ""), caller);
    }

    public static void requireIn(InputStream archive) throws IOException {
        requirePart(new String(archive.readAllBytes(), ISO_8859_1), "Callers.class");
    }

    private static void requirePart(String text, String part) {
        if (!text.contains(part)) {
            throw new AssertionError("No " + part + " in " + text);
        }
    }
}
