package example;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.process.ManagedServer;
import dev.berth.support.process.ProcessSettings;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs Jetty in a process of its own. */
public final class JettyAdapter implements Adapter {
    static final Setting<Integer> HTTP_PORT =
            Setting.of("httpPort", SettingType.PORT, "The HTTP port, instead of a free one.");

    @Override
    public String id() {
        return "jetty-managed";
    }

    @Override
    public Mode mode() {
        return Mode.MANAGED;
    }

    @Override
    public Set<Capability> capabilities() {
        return ManagedServer.withProcess(Set.of(Capability.SERVLET));
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(HTTP_PORT), ProcessSettings.ALL.stream()).toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        return ManagedServer.container(
                request, (folder, jvm, ports) -> new JettyBoot(request.settings(), folder, jvm, ports));
    }
}
