package dev.berth.adapter.jetty.embedded.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;

/**
 * Loads the classes of the package {@code ee11} for whichever environment the class path has. Jetty's two environments
 * have the same API in packages of other names, so for EE 10 the name is changed in each class as it is loaded.
 */
final class Environment extends ClassLoader {
    private static final String OWN = "dev.berth.adapter.jetty.embedded.internal.ee11";

    private Environment() {
        super("berth-jetty-ee10", Environment.class.getClassLoader());
    }

    static boolean isEe10(ClassLoader loader) {
        return loader.getResource("org/eclipse/jetty/ee10/annotations/AnnotationConfiguration.class") != null;
    }

    static ClassLoader choose() {
        return isEe10(Environment.class.getClassLoader()) ? new Environment() : Environment.class.getClassLoader();
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(OWN)) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) {
            return loaded;
        }
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            // The names are of one length, so all else in the file stays in its place.
            byte[] bytes = new String(in.readAllBytes(), ISO_8859_1)
                    .replace("org/eclipse/jetty/ee11/", "org/eclipse/jetty/ee10/")
                    .getBytes(ISO_8859_1);
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
