package dev.berth.junit.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployer;
import dev.berth.junit.Deployment;
import java.io.IOException;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** What a class's run asks of its containers, and in which order. */
class ClassRunTest extends RecordedRuns {
    private static WebArchive war(String name) {
        return ShrinkWrap.create(WebArchive.class, name);
    }

    @BerthTest
    abstract static class OnTheClient {
        @Test
        void runs() {
            RecordingAdapter.EVENTS.add("test");
        }
    }

    static class Plain extends OnTheClient {
        @Deployment(testable = false)
        static WebArchive archive() {
            return war("plain.war");
        }
    }

    static class Second extends Plain {}

    @BerthTest
    static class Controlling {
        @Deployment(name = "late", managed = false, testable = false, order = 1)
        static WebArchive late() {
            return war("late.war");
        }

        @Deployment(name = "stuck", testable = false, order = 2)
        static WebArchive stuck() {
            return war("stuck.war");
        }

        @Deployment(name = "first", testable = false, order = 0)
        static WebArchive first() {
            return war("first.war");
        }

        @Test
        void deploys(@BerthResource Deployer deployer) {
            deployer.deploy("late");
            deployer.deploy("late");
        }
    }

    static class Unreachable extends OnTheClient {
        @Deployment
        static WebArchive archive() {
            return war("unreachable.war");
        }
    }

    static class Sharing extends OnTheClient {
        @Deployment(shared = true, testable = false)
        static WebArchive archive() {
            return war("shared.war");
        }
    }

    static class AlsoSharing extends Sharing {}

    static class Rejected extends OnTheClient {
        @Deployment(shared = true, testable = false)
        static WebArchive archive() {
            return war("rejected.war");
        }
    }

    static class AlsoRejected extends Rejected {}

    @Test
    void undeploysInReverseOrderOfDeployingEvenIfOneFails() throws IOException {
        assertThat(run(ONE_CONTAINER, Controlling.class))
                .singleElement()
                .satisfies(failure -> assertThat(failure).hasStackTraceContaining("undeploy stuck.war has failed"));
        assertEvents(
                "start one, deploy first.war, deploy stuck.war, deploy late.war, undeploy late.war, undeploy stuck.war, undeploy first.war, stop one");
    }

    @Test
    void removesAnArchiveInWhichNoRunnerCanBeReached() throws IOException {
        assertThat(run(ONE_CONTAINER, Unreachable.class))
                .singleElement()
                .asString()
                .contains("does not serve unreachable.war");
        assertEvents("start one, deploy unreachable.war, undeploy unreachable.war, stop one");
    }

    @Test
    void deploysASharedArchiveOnceAndLeavesItToTheServersEnd() throws IOException {
        assertThat(run(ONE_CONTAINER, Sharing.class, AlsoSharing.class)).isEmpty();
        assertEvents("start one, deploy shared.war, test, test, stop one");
    }

    @Test
    void deploysASharedArchiveAgainAfterARestart() throws IOException {
        assertThat(run("<container qualifier='one' mode='class'/>", Sharing.class, AlsoSharing.class))
                .isEmpty();
        assertEvents("start one, deploy shared.war, test, stop one, start one, deploy shared.war, test, stop one");
    }

    @Test
    void doesNotTryARejectedSharedArchiveAgain() throws IOException {
        assertThat(run(ONE_CONTAINER, Rejected.class, AlsoRejected.class))
                .hasSize(2)
                .last()
                .asString()
                .contains("is not tried again");
        assertEvents("start one, deploy rejected.war, stop one");
    }

    @Test
    void doesNotTryAFailedBootAgain() throws IOException {
        assertThat(run("<container qualifier='broken'/>", Plain.class, Second.class))
                .hasSize(2)
                .last()
                .asString()
                .contains("is not tried again");
        assertEvents("start broken");
    }

    @Test
    void restartsAfterTheConfiguredNumberOfClasses() throws IOException {
        String engine = "<engine><property name='maxTestClassesBeforeRestart'>1</property></engine>";
        String oneClass = "start one, deploy plain.war, test, undeploy plain.war, stop one";

        assertThat(run(engine + ONE_CONTAINER, Plain.class, Second.class)).isEmpty();
        assertEvents(oneClass + ", " + oneClass);
    }
}
