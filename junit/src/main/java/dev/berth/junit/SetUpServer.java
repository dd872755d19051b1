package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Marks a static method that changes a server before the class's first deployment to it. The method runs on the client.
 * Its parameters are the server's own handles, such as WildFly's {@code ModelControllerClient}.
 *
 * <p>It runs once for each container that the class deploys to, or for the one that {@link TargetsContainer} names. A
 * superclass's methods run first. Undo the change in a {@link TearDownServer} method.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface SetUpServer {}
