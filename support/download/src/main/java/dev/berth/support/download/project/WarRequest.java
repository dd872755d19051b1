package dev.berth.support.download.project;

import dev.berth.support.download.resolver.UserBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** The way in, which is called by reflection. */
@API(status = API.Status.INTERNAL)
public final class WarRequest {
    private WarRequest() {}

    /**
     * Returns each entry's file or bytes, and no entries if the project has nothing to pack.
     *
     * @param differences gets what cannot be reproduced
     */
    public static Map<String, Object> answer(
            UserBuild build, Path folder, List<Path> classPath, List<String> differences) throws IOException {
        Reactor reactor = new Reactor(build, folder, classPath);
        Project project = reactor.ownProject();
        WarAssembly assembly = new WarAssembly(reactor, project);
        if (!assembly.hasContent()) {
            return Map.of();
        }
        Entries war = assembly.assemble();
        ForeignPlugins.nameCoreExtensions(reactor);
        differences.addAll(reactor.differences());
        return war.sources();
    }
}
