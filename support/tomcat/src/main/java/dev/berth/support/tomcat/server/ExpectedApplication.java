package dev.berth.support.tomcat.server;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.jspecify.annotations.Nullable;

/** An application of Berth's, from before its upload until the client has asked how its start went. */
final class ExpectedApplication {
    private static final int MOST_CAUSES = 20;

    private record Adopted(Context context, Thread deployer) {}

    private final ClassLoader parent;
    private final List<Map<String, String>> resources;
    private final StartupErrors errors = new StartupErrors();
    private volatile @Nullable Adopted adopted;

    ExpectedApplication(ClassLoader parent, List<Map<String, String>> resources) {
        this.parent = parent;
        this.resources = resources;
        listenFrom("");
    }

    /** Tomcat has a tree of loggers for each class loader, and none of them need pass its records on to its parent. */
    private void listenFrom(String logger) {
        Stream.iterate(Logger.getLogger(logger), Objects::nonNull, Logger::getParent)
                .forEach(errors::listenTo);
    }

    /** To be called before the context starts. */
    void adopt(Context context) {
        adopted = new Adopted(context, Thread.currentThread());
        if (context instanceof StandardContext standard) {
            prepare(standard);
        }
    }

    private void prepare(StandardContext context) {
        context.setParentClassLoader(parent);
        context.setFailCtxIfServletStartFails(true);
        ContextResources.addTo(context, resources);
        CdiWiring cdi = new CdiWiring(context);
        if (context.getCluster() != null) {
            cdi.shareIdentity();
        }
        context.addLifecycleListener(event -> {
            switch (event.getType()) {
                case Lifecycle.CONFIGURE_START_EVENT -> {
                    listenFrom(context.getLogName());
                    cdi.attach();
                }
                case Lifecycle.AFTER_STOP_EVENT -> cdi.detach();
                default -> {}
            }
        });
    }

    /** Returns {@code started} and a line for each servlet, or {@code failed} and the reason, or nothing if it never came. */
    String outcome() {
        errors.close();
        Adopted known = adopted;
        if (known == null) {
            return "";
        }
        if (known.context().getState().isAvailable()) {
            return Stream.of(known.context().findChildren())
                    .map(Wrapper.class::cast)
                    .map(servlet -> "\n" + servlet.getName() + "\t"
                            + requireNonNullElse(servlet.getServletClass(), servlet.getName()))
                    .collect(joining("", "started", ""));
        }
        return "failed\n"
                + errors.firstCause(known.deployer())
                        .map(cause -> Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
                                .limit(MOST_CAUSES)
                                .map(Throwable::toString)
                                .collect(joining("\nCaused by ")))
                        .orElse("its context did not start")
                + errors.quote(known.deployer());
    }
}
