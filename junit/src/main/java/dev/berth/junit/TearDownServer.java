package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Marks a static method that undoes the work of a {@link SetUpServer} method, and takes the same kind of parameters. It
 * runs after the class's last deployment has been removed, even if the set-up, a deployment or a test has failed. A
 * superclass's methods run last.
 *
 * <p>If the method fails, so does the class. Berth then stops the server, so that no later class or run gets it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface TearDownServer {}
