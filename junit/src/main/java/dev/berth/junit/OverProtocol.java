package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Chooses the protocol by which the tests of a {@link Deployment} are run, instead of the descriptor's default. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface OverProtocol {
    /** {@code Local}, a name that starts with {@code Servlet}, or that of a {@link dev.berth.junit.spi.TestProtocol}. */
    String value();
}
