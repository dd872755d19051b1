package dev.berth.runs.bridge;

import dev.berth.runs.common.Callers;
import jakarta.inject.Inject;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OverProtocol;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
class OverJmx {
    @Deployment
    @OverProtocol("jmx-as7")
    static WebArchive archive() {
        return Callers.archive();
    }

    @Inject
    Callers callers;

    @Test
    void runsInside() throws ClassNotFoundException {
        callers.require("org.apache.catalina");
        Class.forName(System.getProperty("wanted", Callers.class.getName()));
    }
}
