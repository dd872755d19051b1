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

/** Runs SQL files before a test, and before its data sets are inserted. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(PersistenceExtension.class)
@ResourceLock(PersistenceExtension.DATABASE)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface ApplyScriptBefore {
    /** The files, under {@code scripts/} or from the root of the class path, in the order of running. */
    String[] value();
}
