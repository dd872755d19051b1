package dev.berth.runs.bridge;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import dev.berth.junit.TargetsContainer;
import dev.berth.runs.common.Callers;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

@BerthTest
class MovedToBerthTest {
    @Deployment
    @TargetsContainer("wildfly")
    static WebArchive archive() {
        return Callers.archive();
    }

    @Inject
    Callers callers;

    @Test
    void runsInside() {
        callers.require("io.undertow");
    }

    @Test
    @RunAsClient
    void sharesItsServer(@BerthResource URL base) throws IOException {
        SideBySide.requireOneServer(base);
    }
}
