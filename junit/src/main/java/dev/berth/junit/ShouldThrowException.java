package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Says that the container must reject a {@link Deployment}; the class fails if it does not. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface ShouldThrowException {

    /** The type that the failure, or one of its causes, must have. */
    Class<? extends Exception> value() default Exception.class;

    /** Whether the test class is added to the archive, as it is for a testable deployment. */
    boolean testable() default false;
}
