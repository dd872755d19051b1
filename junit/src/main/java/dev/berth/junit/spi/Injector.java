package dev.berth.junit.spi;

import java.lang.reflect.AnnotatedElement;

/** Fills fields and parameters of tests, wherever they run. Its class is added to the archive unasked. */
public interface Injector extends Configurable {
    /** Returns whether this injector has the value of an instance field or a parameter of the given type. */
    boolean supports(AnnotatedElement point, Class<?> type);

    /** Returns that value. */
    Object provide(AnnotatedElement point, Class<?> type);
}
