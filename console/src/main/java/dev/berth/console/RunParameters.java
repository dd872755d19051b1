package dev.berth.console;

import dev.berth.console.internal.run.ActiveRun;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** The names and values that were given with the current run. Threads that a test starts see them too. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class RunParameters {
    private RunParameters() {}

    /** Returns the value of a parameter, if the run was given one. */
    public static Optional<String> get(String name) {
        return Optional.ofNullable(all().get(name));
    }

    /** Returns all parameters, of which there are none outside a run of the console. */
    public static Map<String, String> all() {
        return ActiveRun.current().map(ActiveRun::parameters).orElse(Map.of());
    }
}
