package dev.berth.watch.internal.fork;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import java.util.Optional;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** Leads Berth once along its usual way, into the default container. */
@BerthTest
class DeployedRehearsal {
    @Deployment
    static WebArchive archive() {
        // Two watchers may share a remote server.
        return ShrinkWrap.create(
                        WebArchive.class,
                        "berth-rehearsal-" + ProcessHandle.current().pid() + ".war")
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    }

    @Test
    void runs(TestInfo test) {
        Assertions.assertEquals(Optional.of(DeployedRehearsal.class), test.getTestClass());
    }
}
