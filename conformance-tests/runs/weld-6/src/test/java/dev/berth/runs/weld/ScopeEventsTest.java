package dev.berth.runs.weld;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Conversation;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.junit.jupiter.api.Test;

@BerthTest
class ScopeEventsTest {
    @ApplicationScoped
    public static class Witness {
        private final List<String> seen = new CopyOnWriteArrayList<>();

        void application(@Observes @Initialized(ApplicationScoped.class) Object event) {
            seen.add("application");
        }

        void startup(@Observes Startup event) {
            seen.add("startup");
        }

        void request(@Observes @Initialized(RequestScoped.class) Object event) {
            seen.add("request");
        }

        List<String> seen() {
            return seen;
        }
    }

    @Deployment
    static JavaArchive archive() {
        return ShrinkWrap.create(JavaArchive.class);
    }

    @Test
    void beansLearnThatScopesBegin(Witness witness) {
        assertThat(witness.seen())
                .startsWith("application", "startup", "request")
                .containsOnlyOnce("application", "startup");
    }

    @Test
    void aConversationCanBegin(Conversation conversation) {
        conversation.begin();
        assertThat(conversation.isTransient()).isFalse();
    }
}
