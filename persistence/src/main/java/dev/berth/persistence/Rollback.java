package dev.berth.persistence;

import dev.berth.persistence.internal.PersistenceExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Runs a test, with its seeding, in a transaction that is rolled back whether it passes or fails. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(PersistenceExtension.class)
@ResourceLock(PersistenceExtension.DATABASE)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface Rollback {
    /** With false, a method opts out of its class's rollback. */
    boolean value() default true;
}
