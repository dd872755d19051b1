package dev.berth.console;

import dev.berth.console.internal.RunParameterResolver;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.jupiter.api.extension.ExtendWith;

/** Gives a parameter of a Jupiter method or constructor the value of one of the {@link RunParameters}, converted to its type. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@ExtendWith(RunParameterResolver.class)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface RunParameter {
    /** The name. */
    String value();

    /** The one value to use if the run has none. Without it, the test then fails. */
    String[] orElse() default {};
}
