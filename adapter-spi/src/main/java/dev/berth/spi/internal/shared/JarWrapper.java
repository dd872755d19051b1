package dev.berth.spi.internal.shared;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Makes a web archive whose one library is a given jar. Archives are maps from path to content. */
public final class JarWrapper {
    private static final Pattern OF_THE_MODULE =
            Pattern.compile("META-INF/([^/]*ejb[^/]*|jboss-deployment-structure)\\.xml");

    private JarWrapper() {}

    public static Map<String, byte[]> warAround(String jarName, Map<String, byte[]> jar) {
        Map<String, byte[]> war = moduleDescriptorsOf(jar);
        war.put("WEB-INF/lib/" + jarName, StoredZip.of(jar));
        return war;
    }

    /** Returns the descriptors that a server reads from a module and not from its libraries, by their paths in a WAR. */
    public static Map<String, byte[]> moduleDescriptorsOf(Map<String, byte[]> jar) {
        Map<String, byte[]> descriptors = new TreeMap<>();
        jar.forEach((path, content) -> {
            if (OF_THE_MODULE.matcher(path).matches()) {
                descriptors.put(path.replace("META-INF/", "WEB-INF/"), content);
            }
        });
        return descriptors;
    }
}
