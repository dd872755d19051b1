package dev.berth.runs.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** Each test passes if the server has one of the client's system properties. */
@BerthTest
public class PropertyReader {

    public static final String SECRET = "open sesame";

    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class, "reader.war");
    }

    private static String unnamed(String name) {
        return new StringBuilder(name).reverse().toString();
    }

    /** Sets what this class reads, until the returned action is run. */
    public static Runnable setProperties() {
        List<String> names = List.of("shop.named", unnamed("demannu.pohs"), unnamed("nwo.nevam"));
        names.forEach(name -> System.setProperty(name, SECRET));
        return () -> names.forEach(System::clearProperty);
    }

    @Test
    void named() {
        assertEquals(SECRET, System.getProperty("shop.named"));
    }

    @Test
    void notNamed() {
        assertEquals(SECRET, System.getProperty(unnamed("demannu.pohs")));
    }

    @Test
    void mavens() {
        assertEquals(SECRET, System.getProperty(unnamed("nwo.nevam")));
    }
}
