package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Chooses which of a class's deployments a test runs in, or a {@link BerthResource} comes from. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.PARAMETER})
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface OperateOnDeployment {

    /** The {@link Deployment#name() name} of the deployment. */
    String value();
}
