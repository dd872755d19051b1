package dev.berth.adapter.glassfish.managed.internal;

import dev.berth.support.glassfish.DomainXml;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The default database, as {@code start-database} runs it. Inside the server it would differ: there, a result that the
 * application never closes keeps its table locked.
 */
record Derby(int port, ProcessCommand command) {
    /** Returns nothing if the domain has no use for it. */
    static Optional<Derby> of(Domain domain, DomainXml xml, ServerJvm jvm, PortAllocator ports) {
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
                PortAllocator.LOOPBACK,
                "-p",
                String.valueOf(port)));
        return Optional.of(new Derby(port, new ProcessCommand(words, domain.folder(), Map.of())));
    }

    boolean isReady() {
        return PortAllocator.accepts(PortAllocator.LOOPBACK, port);
    }
}
