package dev.berth.maven;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** One goal in a module's build, with the values that its parameters would get. */
final class PluginRun {
    private final MojoExecution execution;
    private final PluginParameterExpressionEvaluator evaluator;

    PluginRun(MojoExecution execution, MavenSession session) {
        this.execution = execution;
        this.evaluator = new PluginParameterExpressionEvaluator(session, execution);
    }

    /** As in {@code maven-compiler-plugin:compile}. */
    String name() {
        return execution.getArtifactId() + ":" + execution.getGoal();
    }

    String version() {
        return execution.getVersion();
    }

    /** The plugin's own dependencies, as {@code group:artifact:version}. */
    List<String> dependencies() {
        return execution.getPlugin().getDependencies().stream()
                .map(each -> each.getGroupId() + ":" + each.getArtifactId() + ":" + each.getVersion())
                .toList();
    }

    String phase() {
        return requireNonNullElse(execution.getLifecyclePhase(), "");
    }

    Optional<String> text(String parameter) {
        return Optional.ofNullable(execution.getConfiguration().getChild(parameter))
                .flatMap(this::valueOf);
    }

    boolean isOn(String parameter) {
        return text(parameter).filter(Boolean::parseBoolean).isPresent();
    }

    boolean isOff(String parameter) {
        return text(parameter).isPresent() && !isOn(parameter);
    }

    boolean isSet(String parameter) {
        return !elements(parameter).isEmpty() || text(parameter).isPresent();
    }

    /** A list is written as elements, or as one text with commas. */
    List<String> list(String parameter) {
        return elements(parameter).isEmpty()
                ? text(parameter).stream()
                        .flatMap(text -> Stream.of(text.split("\\s*,\\s*")))
                        .toList()
                : elements(parameter).stream()
                        .flatMap(element -> valueOf(element).stream())
                        .toList();
    }

    /** An entry is an element, or a {@code property} with a name and a value. */
    Map<String, String> map(String parameter) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (Xpp3Dom entry : elements(parameter)) {
            text(entry, "name")
                    .ifPresentOrElse(
                            name -> entries.put(name, text(entry, "value").orElse("")),
                            () -> entries.put(entry.getName(), valueOf(entry).orElse("")));
        }
        return entries;
    }

    List<Xpp3Dom> elements(String parameter) {
        Xpp3Dom parent = execution.getConfiguration().getChild(parameter);
        return parent == null ? List.of() : List.of(parent.getChildren());
    }

    Optional<String> text(Xpp3Dom parent, String child) {
        return Optional.ofNullable(parent.getChild(child)).flatMap(this::valueOf);
    }

    Optional<Path> path(String parameter) {
        return text(parameter).map(this::toPath);
    }

    Path toPath(String text) {
        return evaluator.alignToBaseDirectory(new File(text)).toPath().normalize();
    }

    private Optional<String> valueOf(Xpp3Dom element) {
        return evaluate(element.getValue()).or(() -> evaluate(element.getAttribute("default-value")));
    }

    private Optional<String> evaluate(@Nullable String expression) {
        try {
            return Optional.ofNullable(evaluator.evaluate(
                            expression == null ? null : expression.replace("${surefire.forkNumber}", "1")))
                    .map(Object::toString)
                    .filter(text -> !text.isEmpty());
        } catch (ExpressionEvaluationException e) {
            throw new IllegalArgumentException(name() + " has the wrong expression " + expression, e);
        }
    }
}
