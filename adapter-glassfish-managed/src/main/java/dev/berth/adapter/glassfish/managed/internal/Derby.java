package dev.berth.adapter.glassfish.managed.internal;

import dev.berth.support.glassfish.DomainXml;
import dev.berth.support.lifecycle.Ports;
import dev.berth.support.process.Command;
import dev.berth.support.process.Jvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The default database, as {@code start-database} runs it. Inside the server it would differ: there, a result that the
 * application never closes keeps its table locked.
 */
record Derby(int port, Command command) {
    /** Returns nothing if the domain has no use for it. */
    static Optional<Derby> of(Domain domain, DomainXml xml, Jvm jvm, Ports ports) {
        Path launcher = domain.install().resolveSibling("javadb/lib/derbyrun.jar");
        int port = ports.free("derby");
        if (!Files.exists(launcher) || !xml.moveDerbyTo(port)) {
            return Optional.empty();
        }
        List<String> words = jvm.toolCommand();
        words.addAll(List.of(
                "-XX:-UsePerfData",
                "-Dderby.system.home=" + domain.folder().resolve("databases"),
                "-Dderby.system.durability=test",
                "-jar",
                launcher.toString(),
                "server",
                "start",
                "-noSecurityManager",
                "-h",
                Ports.LOOPBACK,
                "-p",
                String.valueOf(port)));
        return Optional.of(new Derby(port, new Command(words, domain.folder(), Map.of())));
    }

    boolean isReady() {
        return Ports.accepts(Ports.LOOPBACK, port);
    }
}
