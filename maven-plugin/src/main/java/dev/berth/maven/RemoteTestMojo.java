package dev.berth.maven;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs the tests of a deployed application through its console, and writes reports as Surefire does. */
@Mojo(name = "remote-test", defaultPhase = LifecyclePhase.INTEGRATION_TEST, requiresProject = false, threadSafe = true)
@API(status = API.Status.INTERNAL)
public class RemoteTestMojo extends AbstractMojo {
    /** The application's address, with or without {@code berth/}. {@code berth:deploy} sets it. */
    @Parameter(property = "berth.url", required = true)
    private String url;

    /** The console's token. The variable {@code BERTH_CONSOLE_TOKEN} keeps it off the command line. */
    @Parameter(property = "berth.console.token")
    private @Nullable String token;

    /** The classes to run, each with an optional {@code #method}. By default, all. */
    @Parameter(property = "berth.class")
    private List<String> classes = List.of();

    /** The methods to run. By default, all. */
    @Parameter(property = "berth.method")
    private List<String> methods = List.of();

    /** An expression of JUnit's tags. */
    @Parameter(property = "berth.tag")
    private @Nullable String tag;

    /** Whether each test is rolled back. By default it is where the server has JTA. */
    @Parameter(property = "berth.rollback")
    private @Nullable String rollback;

    /** The run's parameters, to which each {@code -Dberth.param.NAME} adds one. */
    @Parameter
    private Map<String, @Nullable String> parameters = Map.of();

    /** How long the console may be silent, in seconds. It writes every few seconds while a test runs. */
    @Parameter(property = "berth.timeout", defaultValue = "60")
    private int timeout;

    /** Where the reports go. */
    @Parameter(property = "berth.reportsDirectory", defaultValue = "target/berth-reports")
    private File reportsDirectory;

    /** Whether to do nothing. */
    @Parameter(property = "berth.skip", defaultValue = "${skipTests}")
    private boolean skip;

    /** Called by Maven. */
    public RemoteTestMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Tests are skipped");
            return;
        }
        String secret = Stream.of(token, System.getenv("BERTH_CONSOLE_TOKEN"))
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .orElseThrow(
                        () -> new MojoFailureException("Put the console's token in the variable BERTH_CONSOLE_TOKEN"));
        RemoteConsole console = RemoteConsole.at(url, secret.strip(), timeout);
        RemoteReports reports = new RemoteReports(reportsDirectory.toPath(), getLog());
        getLog().info("Running tests at " + console.address());
        try {
            reports.deleteOld();
            try (InputStream answer = console.run(fields())) {
                reports.read(answer);
            }
        } catch (IOException e) {
            throw new MojoExecutionException("The run at " + console.address() + " has no result: " + e, e);
        }
    }

    private List<Map.Entry<String, String>> fields() {
        Map<String, String> given = new TreeMap<>();
        parameters.forEach((name, value) -> given.put("param." + name, requireNonNullElse(value, "")));
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("berth.param."))
                .forEach(name -> given.put(name.substring("berth.".length()), System.getProperty(name)));
        return Stream.of(
                        classes.stream().map(name -> Map.entry("class", name.strip())),
                        methods.stream().map(name -> Map.entry("method", name.strip())),
                        Stream.ofNullable(tag).map(expression -> Map.entry("tag", expression)),
                        Stream.ofNullable(rollback).map(choice -> Map.entry("rollback", choice)),
                        given.entrySet().stream())
                .flatMap(each -> each)
                .toList();
    }
}
