package dev.berth.adapter.glassfish.embedded.internal;

import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.ContainerException;
import dev.berth.support.glassfish.ActionReport;
import dev.berth.support.glassfish.Admin;
import dev.berth.support.lifecycle.Causes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glassfish.api.ActionReport.ExitCode;
import org.glassfish.api.ActionReport.MessagePart;
import org.glassfish.api.admin.CommandRunner;
import org.glassfish.api.admin.ParameterMap;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;
import org.glassfish.internal.api.EmbeddedSystemAdministrator;

/** Runs commands in this JVM. The embedded API's own runner would reduce their reports to text. */
record LocalAdmin(GlassFish server) implements Admin {
    @Override
    public ActionReport run(String command, Map<String, String> parameters) {
        ParameterMap map = new ParameterMap();
        parameters.forEach(map::set);
        try {
            CommandRunner runner = server.getService(CommandRunner.class);
            org.glassfish.api.ActionReport report = runner.getActionReport("plain");
            runner.getCommandInvocation(
                            command,
                            report,
                            server.getService(EmbeddedSystemAdministrator.class).getSubject(),
                            false)
                    .parameters(map)
                    .execute();
            return convert(report.getTopMessagePart(), !report.hasFailures(), warningsOf(report));
        } catch (GlassFishException e) {
            throw new ContainerException("the command " + command + " could not be run: " + Causes.describe(e), e);
        }
    }

    private static List<String> warningsOf(org.glassfish.api.ActionReport report) {
        List<String> below = report.getSubActionsReport().stream()
                .flatMap(subReport -> warningsOf(subReport).stream())
                .toList();
        return below.isEmpty() && report.getActionExitCode() == ExitCode.WARNING
                ? List.of(requireNonNullElse(report.getMessage(), ""))
                : below;
    }

    private static ActionReport convert(MessagePart part, boolean succeeded, List<String> warnings) {
        Map<String, String> properties = new TreeMap<>();
        part.getProps().forEach((name, value) -> properties.put(name.toString(), value.toString()));
        return new ActionReport(
                succeeded,
                requireNonNullElse(part.getMessage(), ""),
                properties,
                part.getChildren().stream()
                        .map(child -> convert(child, true, List.of()))
                        .toList(),
                warnings);
    }
}
