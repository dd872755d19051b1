package dev.berth.support.weld;

import dev.berth.spi.internal.shared.InPlaceAccess;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jboss.weld.context.bound.BoundConversationContext;
import org.jboss.weld.context.bound.BoundLiteral;
import org.jboss.weld.context.bound.BoundRequestContext;
import org.jboss.weld.context.bound.BoundSessionContext;
import org.jboss.weld.context.bound.MutableBoundRequest;
import org.jspecify.annotations.Nullable;

/** The one visitor of a flat deployment, whose session and long-running conversation last from request to request. */
final class InPlaceScopes implements InPlaceAccess {
    private final WeldApplication application;
    private final BeanManager manager;
    private final boolean conversations;
    private final Map<String, Object> session = new ConcurrentHashMap<>();
    private final BoundRequestContext requests;
    private final BoundSessionContext sessions;
    private final BoundConversationContext talks;
    private volatile @Nullable String conversationId;

    InPlaceScopes(WeldApplication application, boolean conversations) {
        this.application = application;
        this.manager = application.mainManager();
        this.conversations = conversations;
        this.requests = context(BoundRequestContext.class);
        this.sessions = context(BoundSessionContext.class);
        this.talks = context(BoundConversationContext.class);
    }

    private <T> T context(Class<T> type) {
        return manager.createInstance().select(type, BoundLiteral.INSTANCE).get();
    }

    @Override
    public <T> T call(String className, Supplier<T> action) {
        return application.call(className, action);
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return Optional.of(manager).filter(type::isInstance).map(type::cast);
    }

    @Override
    public Runnable enter() {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(application.widestLoader());
        Map<String, Object> request = new ConcurrentHashMap<>();
        MutableBoundRequest both = new MutableBoundRequest(request, session);
        sessions.associate(session);
        sessions.activate();
        requests.associate(request);
        requests.activate();
        if (conversations) {
            talks.associate(both);
            talks.activate(conversationId);
        }
        return () -> {
            try {
                endConversation(both);
                requests.invalidate();
                requests.deactivate();
                sessions.deactivate();
            } finally {
                requests.dissociate(request);
                sessions.dissociate(session);
                application.requestEnded();
                thread.setContextClassLoader(previous);
            }
        };
    }

    private void endConversation(MutableBoundRequest request) {
        try {
            // A test may have ended any context itself.
            if (talks.isActive()) {
                conversationId = talks.getCurrentConversation().getId();
                talks.invalidate();
                talks.deactivate();
            }
        } finally {
            talks.dissociate(request);
        }
    }

    /** Ends the session, and then the deployment. */
    void leave() {
        try {
            if (!session.isEmpty()) {
                Runnable end = enter();
                sessions.invalidate();
                end.run();
            }
        } finally {
            application.stop();
        }
    }
}
