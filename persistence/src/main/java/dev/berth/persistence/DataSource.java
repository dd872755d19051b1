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

/** Names the database of a test, where that is neither the persistence unit's nor the platform's default. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(PersistenceExtension.class)
@ResourceLock(PersistenceExtension.DATABASE)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface DataSource {
    /** A JNDI name, a persistence unit, the name of a {@link javax.sql.DataSource} bean, or a JDBC URL. */
    String value();
}
