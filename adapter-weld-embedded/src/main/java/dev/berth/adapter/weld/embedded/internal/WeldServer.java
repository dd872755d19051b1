package dev.berth.adapter.weld.embedded.internal;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.support.cdi.WeldInstallation;
import dev.berth.support.embedded.EmbeddedServer;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.weld.ArchiveModule;
import dev.berth.support.weld.WeldApplication;
import dev.berth.support.weld.WeldServices;
import java.lang.System.Logger.Level;
import java.nio.file.Path;

/** Weld has no server to start: each deployment boots a container of its own. */
public final class WeldServer implements EmbeddedServer {

    private final Settings settings;

    /** Called by reflection, in the server's class loader. */
    public WeldServer(ContainerRequest container) {
        this.settings = container.settings();
    }

    @Override
    public ServerInfo start(Path workFolder) {
        WeldInstallation.requireMatchingApi(getClass().getClassLoader());
        if (wantsStandIns() && !settings.get(Embedding.FLAT)) {
            System.getLogger("dev.berth")
                    .log(
                            Level.WARNING,
                            "Berth: environment applies only to tests on the bridge. A @BerthTest on Weld has no stand-ins for transactions or enterprise beans");
        }
        return ServerInfo.of(WeldApplication.product());
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request, Path unpacked) {
        return WeldApplication.deploy(
                ArchiveModule.of(request, unpacked, getClass().getClassLoader()),
                settings,
                settings.get(WeldEmbeddedAdapter.CONVERSATION_SCOPE),
                settings.get(Embedding.FLAT) && wantsStandIns() ? new EnterpriseStandIns() : WeldServices.NONE);
    }

    private boolean wantsStandIns() {
        return settings.get(WeldEmbeddedAdapter.ENVIRONMENT).matches("(?i)EE(_INJECT)?");
    }

    @Override
    public void stop() {
        // Its deployments are all that there was.
    }
}
