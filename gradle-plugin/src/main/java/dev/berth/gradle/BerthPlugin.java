package dev.berth.gradle;

import java.util.List;
import org.apiguardian.api.API;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.tasks.JavaExec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.bundling.War;
import org.gradle.api.tasks.testing.Test;

/** Tells each test task what Berth would read from a POM, and adds the tasks for warm servers and for migration. */
@API(status = API.Status.INTERNAL)
public class BerthPlugin implements Plugin<Project> {
    private static final List<String> FORWARDED = List.of("berth.", "arquillian.", "arq.", "glassfish.", "jboss.home");

    /** Called by Gradle. */
    public BerthPlugin() {}

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply("java");
        project.getTasks().register("berthWar", War.class, war -> describe(war, project));
        project.getTasks()
                .withType(Test.class)
                .configureEach(test -> test.getJvmArgumentProviders().add(argumentsIn(project)));
        addTask(project, "berthStatus", "Lists the servers that -Dberth.reuse keeps running.", false);
        addTask(project, "berthStop", "Stops the servers that -Dberth.reuse keeps running.", true);
        project.getTasks().register("berthMigrate", JavaExec.class, task -> describeMigration(task, project));
    }

    /** OpenRewrite is large, so only this task downloads it. */
    private static void describeMigration(JavaExec task, Project project) {
        String migration =
                "dev.berth:berth-migration:" + BerthPlugin.class.getPackage().getImplementationVersion();
        task.setDescription(
                "Moves this project, and those below it, from Arquillian to Berth. -DdryRun prints the diff.");
        task.classpath(project.getConfigurations()
                .detachedConfiguration(project.getDependencies().create(migration)));
        task.getMainClass().set("dev.berth.migration.internal.tool.MigrationTool");
        task.args(project.getProjectDir().getPath());
        if (!project.getProviders()
                .systemProperty("dryRun")
                .orElse(project.getProviders().gradleProperty("dryRun"))
                .getOrElse("false")
                .equals("false")) {
            task.args("--dry-run");
        }
    }

    private static void describe(War war, Project project) {
        war.setDescription("Packs a project that has no WAR of its own, for tests without a @Deployment method.");
        war.getDestinationDirectory()
                .set(project.getLayout().getBuildDirectory().dir("berth/project"));
        // The war plugin configures all tasks of this type by itself.
        if (!project.getPluginManager().hasPlugin("war")) {
            war.from("src/main/webapp");
            war.classpath(project.getExtensions()
                    .getByType(SourceSetContainer.class)
                    .getByName(SourceSet.MAIN_SOURCE_SET_NAME)
                    .getRuntimeClasspath());
        }
    }

    private static TestArguments argumentsIn(Project project) {
        TestArguments arguments = project.getObjects().newInstance(TestArguments.class);
        arguments.getBuildFolder().set(project.getLayout().getBuildDirectory());
        arguments
                .getWar()
                .set(project.provider(() -> project.getPluginManager().hasPlugin("war") ? "war" : "berthWar")
                        .flatMap(name -> project.getTasks().named(name, War.class))
                        .flatMap(War::getArchiveFile));
        FORWARDED.forEach(
                prefix -> arguments.getForwarded().putAll(project.getProviders().systemPropertiesPrefixedBy(prefix)));
        return arguments;
    }

    private static void addTask(Project project, String name, String description, boolean stops) {
        project.getTasks().register(name, WarmServersTask.class, task -> {
            task.setGroup("verification");
            task.setDescription(description);
            task.getFolder().set(project.getLayout().getProjectDirectory());
            task.getStops().set(stops);
        });
    }
}
