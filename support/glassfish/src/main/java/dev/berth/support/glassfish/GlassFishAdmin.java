package dev.berth.support.glassfish;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** Runs the commands of {@code asadmin} in a running GlassFish or Payara. A test gets one with {@code @BerthResource}. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class GlassFishAdmin {
    private final Admin admin;

    GlassFishAdmin(Admin admin) {
        this.admin = admin;
    }

    /**
     * Runs a command without options, and returns its output.
     *
     * @throws ContainerException with the server's words, if it fails
     */
    public String run(String command) {
        return run(command, "", Map.of());
    }

    /**
     * Runs a command, and returns its output.
     *
     * @param operand what follows the options on the command line, or an empty text
     * @param options the values by their long names, without the dashes
     * @throws ContainerException with the server's words, if it fails
     */
    public String run(String command, String operand, Map<String, String> options) {
        if (!command.matches("[\\w-]+")) {
            throw new IllegalArgumentException(
                    "'" + command + "' is no command's name. Give its operand and options separately");
        }
        Map<String, String> parameters = new HashMap<>(options);
        if (!operand.isEmpty()) {
            parameters.put(Admin.OPERAND, operand);
        }
        ActionReport report = admin.require(command, parameters);
        return report.parts().isEmpty() ? report.message() : String.join("\n", report.lines());
    }
}
