package dev.berth.support.tomcat.server;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.apiguardian.api.API;

/** Holds libraries above applications. Tomcat would search them for descriptors at each deployment if it saw their jars. */
@API(status = API.Status.INTERNAL)
public final class UnscannedLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** Loads from the given jars and folders. */
    public UnscannedLoader(List<URL> locations, ClassLoader parent) {
        super("berth", locations.toArray(URL[]::new), parent);
    }

    @Override
    public URL[] getURLs() {
        return new URL[0];
    }
}
