package dev.berth.adapter.glassfish.managed.internal;

import dev.berth.spi.Settings;
import dev.berth.support.glassfish.DomainXml;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command that {@code start-domain} would run, so that the server is Berth's own child and not a tool's. */
final class DomainCommand {
    /** Payara's way to limit an option to some JDKs, such as {@code [17|]} or {@code [Azul-1.8.0|1.8.0u120]}. */
    private static final Pattern CONDITION = Pattern.compile("\\[([^|\\]]*-)?([^|\\]]*)\\|([^\\]]*)](.*)");

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(?:ENV=)?([^}]+)}");

    private final Settings settings;
    private final Domain domain;
    private final DomainXml xml;
    private final ServerJvm jvm;
    private final Map<String, String> roots;

    DomainCommand(Settings settings, Domain domain, DomainXml xml, ServerJvm jvm) {
        this.settings = settings;
        this.domain = domain;
        this.xml = xml;
        this.jvm = jvm;
        this.roots = Map.of(
                "com.sun.aas.installRoot", domain.install().toString(),
                "com.sun.aas.instanceRoot", domain.folder().toString(),
                "com.sun.aas.javaRoot", jvm.home().toString());
    }

    ProcessCommand build(Path folder, PortAllocator ports) {
        // Assertions are for the user's code; some of the server's own do not hold.
        List<String> flags = new ArrayList<>(List.of(
                "-XX:MetaspaceSize=256m", "-Xms128m", "-XX:NewSize=120m", "-da:org.glassfish...", "-da:com.sun..."));
        xml.jvmOptions().stream().flatMap(this::ifApplicable).map(this::resolve).forEach(flags::add);
        roots.forEach((name, value) -> flags.add("-D" + name + "=" + value));
        flags.add("-Dosgi.shell.telnet.port=" + ports.free("osgi-shell"));
        settings.find(GlassFishManagedAdapter.MAX_HEAP).ifPresent(size -> flags.add("-Xmx" + size));
        settings.get(GlassFishManagedAdapter.SYSTEM_PROPERTIES).forEach(property -> flags.add("-D" + property));
        Launchers launchers = new Launchers(domain.install());
        List<String> words = jvm.serverCommand(flags, launchers.serverJar(), folder, ports);
        words.addAll(launchers.ofServer());
        words.addAll(List.of(
                "-upgrade",
                "false",
                "-type",
                "DAS",
                "-instancename",
                "server",
                "-verbose",
                "true",
                "-domaindir",
                domain.folder().toString(),
                "-domainname",
                String.valueOf(domain.folder().getFileName())));
        return new ProcessCommand(
                words,
                domain.folder().resolve("config"),
                Map.of("JAVA_HOME", jvm.home().toString()));
    }

    private Stream<String> ifApplicable(String option) {
        Matcher condition = CONDITION.matcher(option);
        if (!condition.matches()) {
            return Stream.of(option);
        }
        int feature = jvm.feature();
        boolean applies = condition.group(1) == null
                && feature >= featureIn(condition.group(2), 0)
                && feature <= featureIn(condition.group(3), feature);
        return applies ? Stream.of(condition.group(4)) : Stream.empty();
    }

    private static int featureIn(String version, int otherwise) {
        return version.matches("\\d{1,3}(\\D.*)?") ? Integer.parseInt(version.replaceFirst("\\D.*", "")) : otherwise;
    }

    private String resolve(String option) {
        Map<String, String> known = new HashMap<>(System.getenv());
        known.put("path.separator", File.pathSeparator);
        known.putAll(xml.systemProperties());
        known.putAll(roots);
        return VARIABLE.matcher(option)
                .replaceAll(
                        variable -> Matcher.quoteReplacement(known.getOrDefault(variable.group(1), variable.group())));
    }
}
