package dev.berth.runs.common;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** A class whose one test passes inside any server with HTTP. */
@BerthTest
public class Healthy {
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class, "healthy.war").addAsResource(EmptyAsset.INSTANCE, "inside.txt");
    }

    @Test
    void runsInside() throws Exception {
        assertNotNull(getClass().getResource("/inside.txt"));
    }
}
