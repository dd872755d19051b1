package dev.berth.junit.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployment;
import dev.berth.junit.SetUpServer;
import dev.berth.junit.TearDownServer;
import java.io.IOException;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

class ServerSetupTest extends RecordedRuns {
    @BerthTest
    abstract static class Changing {
        @SetUpServer
        static void setUp(String server) {
            RecordingAdapter.EVENTS.add("set up " + server);
        }

        @TearDownServer
        static void tearDown(String server) {
            RecordingAdapter.EVENTS.add("tear down " + server);
        }

        @Test
        void runs(@BerthResource ContainerController containers) {
            RecordingAdapter.EVENTS.add("test");
        }
    }

    static class Plain extends Changing {
        @Deployment(testable = false)
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class, "a.war");
        }
    }

    static class Further extends Plain {
        @SetUpServer
        static void more() {
            RecordingAdapter.EVENTS.add("more");
        }

        @TearDownServer
        static void less() {
            RecordingAdapter.EVENTS.add("less");
        }
    }

    static class Rejected extends Changing {
        @Deployment(testable = false)
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class, "rejected.war");
        }
    }

    static class FailsToSetUp extends Plain {
        @SetUpServer
        static void fails() throws IOException {
            throw new IOException("no queue");
        }
    }

    static class FailsToTearDown extends Plain {
        @TearDownServer
        static void fails() {
            throw new AssertionError("the queue stays");
        }
    }

    static class Manual extends Plain {
        @Override
        @Test
        void runs(@BerthResource ContainerController containers) {
            containers.start("one");
            containers.stop("one");
            containers.start("one");
        }
    }

    static class NotStatic extends Plain {
        @SetUpServer
        void wrong() {}
    }

    static class OtherHandle extends Plain {
        @SetUpServer
        static void wrong(Integer handle) {}
    }

    static class Shared extends Changing {
        @Deployment(testable = false, shared = true)
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class, "a.war");
        }
    }

    @Test
    void surroundsTheDeploymentsWithTheSuperclassOutside() throws IOException {
        assertThat(run(ONE_CONTAINER, Further.class)).isEmpty();
        assertEvents("start one, set up one, more, deploy a.war, test, undeploy a.war, less, tear down one, stop one");
    }

    @Test
    void tearsDownAfterARejectedDeployment() throws IOException {
        assertThat(run(ONE_CONTAINER, Rejected.class)).hasSize(1);
        assertEvents("start one, set up one, deploy rejected.war, tear down one, stop one");
    }

    @Test
    void tearsDownAfterAFailedSetUp() throws IOException {
        assertThat(run(ONE_CONTAINER, FailsToSetUp.class))
                .singleElement()
                .asString()
                .contains("no queue");
        assertEvents("start one, set up one, tear down one, stop one");
    }

    @Test
    void givesTheNextClassANewServerAfterAFailedTearDown() throws IOException {
        String oneClass = "start one, set up one, deploy a.war, test, undeploy a.war, tear down one, stop one";

        assertThat(run(ONE_CONTAINER, FailsToTearDown.class, Plain.class))
                .singleElement()
                .satisfies(failure -> assertThat(failure).hasStackTraceContaining("the queue stays"));
        assertEvents(oneClass + ", " + oneClass);
    }

    @Test
    void followsEachStartOfAManualContainer() throws IOException {
        String oneStart = "start one, set up one, deploy a.war, undeploy a.war, tear down one, stop one";

        assertThat(run("<container qualifier='one' mode='manual'/>", Manual.class))
                .isEmpty();
        assertEvents(oneStart + ", " + oneStart);
    }

    @Test
    void namesAMethodThatCannotRun() throws IOException {
        assertThat(run(ONE_CONTAINER, NotStatic.class, OtherHandle.class, Shared.class))
                .map(Throwable::getMessage)
                .satisfiesExactly(
                        message -> assertThat(message).contains("NotStatic.wrong must be static"),
                        message -> assertThat(message).contains("takes a java.lang.Integer, but 'one' has no such"),
                        message -> assertThat(message).contains("is shared and so outlasts the class"));
    }
}
