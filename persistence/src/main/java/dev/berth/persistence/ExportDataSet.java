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

/** Writes tables to a data set on the client, after a test has committed. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(PersistenceExtension.class)
@ResourceLock(PersistenceExtension.DATABASE)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface ExportDataSet {
    /** The file, whose extension gives the format; by default {@code target/berth/datasets/CLASS.METHOD.yml}. */
    String value() default "";

    /** By default the tables that the test's data sets name, else all; for CSV, the one that the file is named after. */
    String[] tables() default {};
}
