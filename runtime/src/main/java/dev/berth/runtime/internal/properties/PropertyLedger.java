package dev.berth.runtime.internal.properties;

import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/**
 * Counts the borrowers of each lent property. It keeps that in the properties themselves, since each run of a build has
 * its own copy of these classes in a server that they share.
 */
final class PropertyLedger {
    private static final String USERS = "berth.lent.users.";
    private static final String VALUE = "berth.lent.value.";
    private static final String BEFORE = "berth.lent.before.";

    private PropertyLedger() {}

    /**
     * Lends all or nothing.
     *
     * @param overriding the names whose value beats the server's own for the while
     * @return the names that must be taken back
     */
    static Set<String> lend(Map<String, String> offered, Set<String> overriding) {
        Properties jvm = System.getProperties();
        synchronized (jvm) {
            Map<String, String> lent = new HashMap<>(offered);
            lent.entrySet().removeIf(property -> !isLendable(property, overriding.contains(property.getKey()), jvm));
            lent.forEach((name, value) -> {
                int users = usersOf(name, jvm);
                if (users == 0) {
                    jvm.setProperty(VALUE + name, value);
                    Object before = jvm.setProperty(name, value);
                    if (before != null) {
                        jvm.put(BEFORE + name, before);
                    }
                }
                jvm.setProperty(USERS + name, String.valueOf(users + 1));
            });
            return lent.keySet();
        }
    }

    private static boolean isLendable(Map.Entry<String, String> property, boolean overrides, Properties jvm) {
        String name = property.getKey();
        boolean isLent = usersOf(name, jvm) > 0;
        if (!overrides && jvm.containsKey(isLent ? BEFORE + name : name)) {
            return false;
        }
        if (isLent && !property.getValue().equals(jvm.getProperty(VALUE + name))) {
            throw new IllegalStateException(
                    "Other tests in this server are running with another value of the system property '" + name
                            + "'. Run them one after the other, or leave it out with the engine's forwardSystemProperties");
        }
        return true;
    }

    static void takeBack(Set<String> names) {
        Properties jvm = System.getProperties();
        synchronized (jvm) {
            for (String name : names) {
                int users = usersOf(name, jvm);
                if (users > 1) {
                    jvm.setProperty(USERS + name, String.valueOf(users - 1));
                } else if (users == 1) {
                    Object before = jvm.remove(BEFORE + name);
                    jvm.compute(name, (same, lent) -> before);
                    jvm.remove(VALUE + name);
                    jvm.remove(USERS + name);
                }
            }
        }
    }

    private static int usersOf(String name, Properties jvm) {
        return Integer.parseInt(jvm.getProperty(USERS + name, "0"));
    }
}
