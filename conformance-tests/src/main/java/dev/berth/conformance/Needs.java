package dev.berth.conformance;

import dev.berth.spi.Capability;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a test that applies only to adapters with all of the given capabilities. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Needs {
    /** The capabilities. */
    Capability[] value() default {};

    /** Whether the adapter must start its server itself. */
    boolean ownServer() default false;
}
