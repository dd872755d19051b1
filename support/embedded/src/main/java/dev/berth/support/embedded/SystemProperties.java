package dev.berth.support.embedded;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apiguardian.api.API;

/** The system properties that an embedded server sets, so that they can be taken back when it stops. */
@API(status = API.Status.INTERNAL)
public final class SystemProperties {
    private final Map<Object, Object> before = Map.copyOf(System.getProperties());
    private final Map<Object, Object> changed = new HashMap<>();

    /** Notes the properties as they are now. */
    public SystemProperties() {}

    /** Ascribes all changes so far to the server; what tests set later is theirs. */
    public void noteChanges() {
        System.getProperties().forEach((name, value) -> {
            if (!value.equals(before.get(name))) {
                changed.put(name, value);
            }
        });
    }

    /** Takes the server's changes back. */
    public void restore() {
        Properties now = System.getProperties();
        changed.forEach((name, value) ->
                now.computeIfPresent(name, (key, current) -> current.equals(value) ? before.get(key) : current));
    }
}
