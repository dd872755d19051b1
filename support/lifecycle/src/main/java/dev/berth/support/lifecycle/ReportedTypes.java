package dev.berth.support.lifecycle;

import dev.berth.spi.DeploymentException;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads the types of a failure from the text to which a server has reduced it. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ReportedTypes {
    private static final String DEFINITION = "jakarta.enterprise.inject.spi.DefinitionException";
    private static final String DEPLOYMENT = "jakarta.enterprise.inject.spi.DeploymentException";
    private static final String INJECT = "jakarta.enterprise.inject.";
    private static final String WELD = "org.jboss.weld.exceptions.";
    private static final Pattern TYPE = Pattern.compile(
            "(?<![\\w.$])(?:[a-z]\\w*+\\.){1,20}[A-Z][\\w$]*(?:Exception|Error)(?![\\w$(]|\\.\\w)|CDI (?:definition|deployment) failure");
    /** What Weld's classes extend, and what GlassFish says instead of naming them. */
    private static final Map<String, String> STANDARD_TYPES = Map.ofEntries(
            Map.entry("CDI definition failure", DEFINITION),
            Map.entry("CDI deployment failure", DEPLOYMENT),
            Map.entry(WELD + "DefinitionException", DEFINITION),
            Map.entry(WELD + "DeploymentException", DEPLOYMENT),
            Map.entry(WELD + "InconsistentSpecializationException", DEPLOYMENT),
            Map.entry(WELD + "UnserializableDependencyException", DEPLOYMENT),
            Map.entry(WELD + "AmbiguousResolutionException", INJECT + "AmbiguousResolutionException"),
            Map.entry(WELD + "UnsatisfiedResolutionException", INJECT + "UnsatisfiedResolutionException"),
            Map.entry(WELD + "UnproxyableResolutionException", INJECT + "UnproxyableResolutionException"),
            Map.entry(WELD + "CreationException", INJECT + "CreationException"),
            Map.entry(WELD + "IllegalProductException", INJECT + "IllegalProductException"),
            Map.entry(WELD + "IllegalArgumentException", "java.lang.IllegalArgumentException"),
            Map.entry(WELD + "IllegalStateException", "java.lang.IllegalStateException"));

    private ReportedTypes() {}

    /** Returns the rejection that a server's words stand for. */
    public static DeploymentException rejection(String words) {
        List<String> types = TYPE.matcher(words)
                .results()
                .map(MatchResult::group)
                .flatMap(found -> Stream.of(found, STANDARD_TYPES.getOrDefault(found, found)))
                .filter(name -> !name.contains(" "))
                .distinct()
                .toList();
        return new DeploymentException(words, null, types);
    }
}
