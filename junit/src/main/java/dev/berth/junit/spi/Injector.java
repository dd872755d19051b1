package dev.berth.junit.spi;

import java.lang.reflect.AnnotatedElement;
import org.apiguardian.api.API;

/** Fills fields and parameters of tests, wherever they run. Its class is added to the archive unasked. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface Injector extends Configurable {
    /** Returns whether this injector has the value of an instance field or a parameter of the given type. */
    boolean supports(AnnotatedElement point, Class<?> type);

    /** Returns that value. */
    Object provide(AnnotatedElement point, Class<?> type);
}
