package dev.berth.support.weld;

import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Destroyed;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jboss.weld.context.BoundContext;
import org.jboss.weld.context.ManagedContext;
import org.jboss.weld.context.bound.BoundConversationContext;
import org.jboss.weld.context.bound.BoundLiteral;
import org.jboss.weld.context.bound.BoundRequestContext;
import org.jboss.weld.context.bound.BoundSessionContext;
import org.jboss.weld.context.bound.MutableBoundRequest;

/** The request, session and conversation of one call, as a servlet container gives them to a new visitor. */
final class Scopes {

    private final BeanManager manager;
    private final boolean conversations;
    private final Map<String, Object> request = new ConcurrentHashMap<>();
    private final Map<String, Object> session = new ConcurrentHashMap<>();

    Scopes(BeanManager manager, boolean conversations) {
        this.manager = manager;
        this.conversations = conversations;
    }

    <T> T call(Supplier<T> action) {
        Supplier<T> inSession = conversations
                ? () -> within(BoundConversationContext.class, new MutableBoundRequest(request, session), action)
                : action;
        return within(BoundRequestContext.class, request, () -> within(BoundSessionContext.class, session, inSession));
    }

    private <S, C extends ManagedContext & BoundContext<S>, T> T within(Class<C> type, S storage, Supplier<T> action) {
        C context = manager.createInstance().select(type, BoundLiteral.INSTANCE).get();
        context.associate(storage);
        context.activate();
        try {
            fire(Initialized.Literal.of(context.getScope()));
            T result = action.get();
            fire(BeforeDestroyed.Literal.of(context.getScope()));
            return result;
        } finally {
            if (context instanceof BoundConversationContext conversation) {
                // A long-running conversation would wait for a next request, which never comes.
                conversation.getConversations().stream()
                        .filter(each -> !each.isTransient())
                        .toList()
                        .forEach(each -> each.end());
            }
            context.invalidate();
            context.deactivate();
            context.dissociate(storage);
            fire(Destroyed.Literal.of(context.getScope()));
        }
    }

    private void fire(Annotation qualifier) {
        manager.getEvent().select(qualifier).fire(new Object());
    }
}
