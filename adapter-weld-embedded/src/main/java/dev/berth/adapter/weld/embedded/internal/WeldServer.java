package dev.berth.adapter.weld.embedded.internal;

import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.support.cdi.WeldInstallation;
import dev.berth.support.embedded.EmbeddedServer;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.ServerDriver;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.List;
import org.jboss.weld.bootstrap.WeldBootstrap;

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
        return ServerInfo.of(
                "Weld " + requireNonNullElse(WeldBootstrap.class.getPackage().getImplementationVersion(), ""));
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request, Path unpacked) {
        boolean isFlat = settings.get(Embedding.FLAT);
        boolean conversations = settings.get(WeldEmbeddedAdapter.CONVERSATION_SCOPE);
        List<ArchiveModule> modules =
                ArchiveModule.of(request, unpacked, getClass().getClassLoader());
        WeldApplication application = new WeldApplication(
                isFlat ? List.of(ArchiveModule.flatten(modules)) : modules,
                conversations,
                isFlat,
                isFlat && wantsStandIns());
        try {
            application.start();
        } catch (RuntimeException | LinkageError e) {
            application.stop();
            throw new DeploymentException(Causes.describe(e), e);
        }
        if (isFlat) {
            InPlaceScopes visitor = new InPlaceScopes(application, conversations);
            return new ServerDriver.Installed(Deployed.of(List.of()).withLocalAccess(visitor), visitor::leave);
        }
        return new ServerDriver.Installed(Deployed.of(List.of()).withLocalAccess(application), application::stop);
    }

    private boolean wantsStandIns() {
        return settings.get(WeldEmbeddedAdapter.ENVIRONMENT).matches("(?i)EE(_INJECT)?");
    }

    @Override
    public void stop() {
        // Its deployments are all that there was.
    }
}
