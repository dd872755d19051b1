package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Chooses the member of a group to which a {@link Deployment} goes, or from which a {@link BerthResource} comes. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD, ElementType.PARAMETER})
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface TargetsContainer {

    /** The container's qualifier in the descriptor. */
    String value();
}
