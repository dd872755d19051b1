package dev.berth.adapter.wildfly.managed.internal;

import dev.berth.spi.ContainerException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The JVM flags with which WildFly's own start script guards a server, so that tests meet the same limits. */
final class ScriptFlags {
    static final String SECURITY_MANAGER = "-secmgr";
    static final String FILTER_VARIABLE = "JDK_SERIAL_FILTER";
    static final String NO_FILTER_VARIABLE = "DISABLE_JDK_SERIAL_FILTER";

    private static final String FILTER_FLAG = "-Djdk.serialFilter=";
    private static final Pattern FILTER_IN_CONF = Pattern.compile("(?m)^\\s*" + FILTER_VARIABLE + "=\"([^\"$]+)\"");
    private static final int FIRST_JDK_WITHOUT_SECURITY_MANAGER = 24;

    private ScriptFlags() {}

    static List<String> forSecurityManager(int jdk) {
        if (jdk >= FIRST_JDK_WITHOUT_SECURITY_MANAGER) {
            throw new ContainerException(SECURITY_MANAGER + " needs a security manager, which JDK " + jdk
                    + " no longer has. Set javaHome to a JDK before " + FIRST_JDK_WITHOUT_SECURITY_MANAGER);
        }
        return List.of("-Djava.security.manager=allow");
    }

    /** Later releases keep the filter in an argument file, and earlier ones in the script's configuration. */
    static List<String> forSerialFilter(Path home, Map<String, String> environment) {
        if (!environment.getOrDefault(NO_FILTER_VARIABLE, "").isEmpty()) {
            return List.of();
        }
        String chosen = environment.getOrDefault(FILTER_VARIABLE, "");
        if (!chosen.isEmpty()) {
            return List.of(FILTER_FLAG + chosen);
        }
        Path argumentFile = home.resolve("bin/jdk.serialFilter");
        if (Files.isRegularFile(argumentFile)) {
            return List.of("@" + argumentFile);
        }
        return FILTER_IN_CONF
                .matcher(textOf(home.resolve("bin/standalone.conf")))
                .results()
                .map(filter -> FILTER_FLAG + filter.group(1))
                .toList();
    }

    private static String textOf(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be read: " + e, e);
        }
    }
}
