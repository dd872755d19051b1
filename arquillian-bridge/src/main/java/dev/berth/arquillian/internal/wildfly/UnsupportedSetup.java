package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import java.lang.System.Logger.Level;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.event.container.BeforeDeploy;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.test.spi.TestClass;
import org.jspecify.annotations.Nullable;

/** Warns of a {@code @ServerSetup} whose tasks cannot run, because the server is no WildFly. */
public final class UnsupportedSetup {
    public static final String ANNOTATION = "org.jboss.as.arquillian.api.ServerSetup";

    @Inject
    private Instance<TestClass> testClass;

    public void beforeDeployment(@Observes BeforeDeploy event) {
        warn(testClass.get(), (BridgeContainer) event.getDeployableContainer());
    }

    static boolean hasTasks(@Nullable TestClass test) {
        return test != null
                && Stream.of(test.getJavaClass().getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().equals(ANNOTATION));
    }

    static void warn(@Nullable TestClass test, BridgeContainer container) {
        if (test != null && hasTasks(test)) {
            System.getLogger("dev.berth")
                    .log(
                            Level.WARNING,
                            () -> "Berth: the @ServerSetup tasks of " + test.getName() + " do not run for '"
                                    + container.container().qualifier() + "', which is no WildFly");
        }
    }
}
