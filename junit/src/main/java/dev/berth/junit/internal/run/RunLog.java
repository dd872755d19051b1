package dev.berth.junit.internal.run;

import static java.util.stream.Collectors.joining;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The one line for each class that says which tests ran where. */
final class RunLog {

    private static final Logger LOG = System.getLogger("dev.berth");
    private static final int NAMES_SHOWN = 3;

    private final Class<?> testClass;
    private final Map<String, Set<String>> methodsByPlace = new TreeMap<>();

    RunLog(Class<?> testClass) {
        this.testClass = testClass;
    }

    synchronized void record(Method test, Optional<String> container) {
        String place = container.map(qualifier -> "in " + qualifier).orElse("on the client");
        methodsByPlace.computeIfAbsent(place, absent -> new LinkedHashSet<>()).add(test.getName());
    }

    synchronized void print() {
        if (!methodsByPlace.isEmpty()) {
            LOG.log(
                    Level.INFO,
                    () -> methodsByPlace.entrySet().stream()
                            .map(place -> abridged(place.getValue()) + " " + place.getKey())
                            .collect(joining("; ", "Berth: " + testClass.getSimpleName() + " ran ", "")));
        }
    }

    private static String abridged(Set<String> methods) {
        return methods.size() > NAMES_SHOWN ? methods.size() + " test methods" : String.join(", ", methods);
    }
}
