package dev.berth.support.glassfish;

import dev.berth.spi.ContainerException;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** A way to run a domain's admin commands. */
@API(status = API.Status.INTERNAL)
public interface Admin {
    /** The name of the parameter that has none on the command line. */
    String OPERAND = "DEFAULT";

    /**
     * Runs a command, which may fail.
     *
     * @throws ContainerException if the server cannot be asked
     */
    ActionReport run(String command, Map<String, String> parameters);

    /** Returns whether the server answers within a few seconds. */
    default boolean answers() {
        return true;
    }

    /**
     * Runs a command that must succeed.
     *
     * @throws ContainerException if it does not
     */
    default ActionReport require(String command, Map<String, String> parameters) {
        ActionReport report = run(command, parameters);
        if (!Verdicts.succeededEverywhere("the command " + command, report)) {
            throw new ContainerException("the command " + command + " failed: " + report.message());
        }
        return report;
    }

    /** Returns the values below a dotted name, by the rest of their names; where there is none, the map is empty. */
    default Map<String, String> get(String prefix, String pattern) {
        Map<String, String> values = new TreeMap<>();
        for (String line : run("get", Map.of(OPERAND, prefix + "." + pattern)).lines()) {
            int equals = line.indexOf('=');
            if (line.startsWith(prefix + ".") && equals > prefix.length()) {
                values.put(line.substring(prefix.length() + 1, equals).replace("\\.", "."), line.substring(equals + 1));
            }
        }
        return values;
    }
}
