package dev.berth.arquillian.internal;

import dev.berth.core.internal.shared.plan.Reusable;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A container that runs from the first start by any of its users to the last stop. */
final class SharedServer {
    private final Container container;
    private final Set<User> users = new HashSet<>();
    private @Nullable ServerInfo server;

    SharedServer(Container container) {
        this.container = container;
    }

    Container newUser() {
        return new User();
    }

    private synchronized ServerInfo join(User user) {
        if (server != null && isLost()) {
            server = null;
            container.stop();
        }
        if (server == null) {
            server = container.start();
        }
        users.add(user);
        return server;
    }

    private synchronized void leave(User user) {
        users.remove(user);
        if (users.isEmpty()) {
            server = null;
            container.stop();
        } else if (server != null && !isLost()) {
            user.archives.forEach(container::undeploy);
        }
        user.archives.clear();
    }

    private synchronized void killFor(User user) {
        container.kill();
        server = null;
        users.remove(user);
    }

    private boolean isLost() {
        try {
            container.checkAlive();
            return false;
        } catch (ContainerException lost) {
            return true;
        }
    }

    private final class User implements Container, Reusable {
        private final Set<String> archives = ConcurrentHashMap.newKeySet();

        @Override
        public ServerInfo start() {
            return join(this);
        }

        @Override
        public Deployed deploy(DeploymentRequest request) {
            Deployed deployed = container.deploy(request);
            archives.add(request.name());
            return deployed;
        }

        @Override
        public void undeploy(String archiveName) {
            if (archives.remove(archiveName)) {
                container.undeploy(archiveName);
            }
        }

        @Override
        public void stop() {
            leave(this);
        }

        @Override
        public void kill() {
            killFor(this);
        }

        @Override
        public void setChanged(boolean isChanged) {
            if (container instanceof Reusable reusable) {
                reusable.setChanged(isChanged);
            }
        }

        @Override
        public void checkAlive() {
            container.checkAlive();
        }

        @Override
        public <T> Optional<T> handle(Class<T> type) {
            return container.handle(type);
        }

        @Override
        public void pause() {
            container.pause();
        }

        @Override
        public void resume() {
            container.resume();
        }
    }
}
