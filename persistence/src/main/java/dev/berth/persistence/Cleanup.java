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

/** Chooses which tables are emptied before and after a test. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(PersistenceExtension.class)
@ResourceLock(PersistenceExtension.DATABASE)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface Cleanup {
    /** Which tables. */
    Scope value() default Scope.NAMED_TABLES;

    /** Tables that are never emptied. */
    String[] except() default {};

    /** With false, the tables keep what the test has left in them. */
    boolean after() default true;

    /** The tables that a clean-up empties. */
    enum Scope {
        /** None. */
        NONE,
        /** Those that the test's data sets name; rows elsewhere that refer to them are an error. */
        NAMED_TABLES,
        /** Those too that have rows which refer to them, directly or not. */
        REFERRING_TABLES,
        /** All of the current schema too, except those of id generators, Flyway and Liquibase. */
        ALL_TABLES
    }
}
