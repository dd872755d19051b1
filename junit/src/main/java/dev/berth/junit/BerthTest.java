package dev.berth.junit;

import dev.berth.junit.internal.BerthExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs the tests of a class inside the container to which its {@link Deployment} goes.
 *
 * <p>{@code @BeforeEach} and {@code @AfterEach} run where the test runs. {@code @BeforeAll} and {@code @AfterAll} run
 * once in each place where the class has tests.
 *
 * @see RunAsClient
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(BerthExtension.class)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface BerthTest {}
