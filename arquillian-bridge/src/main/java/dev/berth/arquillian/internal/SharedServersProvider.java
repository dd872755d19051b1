package dev.berth.arquillian.internal;

import dev.berth.core.internal.shared.plan.ContainerSource;

/**
 * Hands the one {@link SharedServers} of this JVM to each run that opens. Arquillian's suite and JUnit's session know
 * nothing of each other, so this is the only place where they can meet.
 */
public final class SharedServersProvider implements ContainerSource.Decorator {
    private static final SharedServers OF_THIS_JVM = new SharedServers();

    @Override
    public ContainerSource decorate(ContainerSource source) {
        return OF_THIS_JVM.decorate(source);
    }
}
