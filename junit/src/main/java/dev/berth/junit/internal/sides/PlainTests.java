package dev.berth.junit.internal.sides;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.AnnotationSupport;

/** Spares most tests JUnit's search through the annotations of annotations, which costs more than running them. */
public final class PlainTests {
    private PlainTests() {}

    /** Whether an element has {@code @Test} and no other annotation. */
    public static boolean isOne(AnnotatedElement element) {
        Annotation[] annotations = element.getAnnotations();
        return annotations.length == 1 && annotations[0] instanceof Test;
    }

    /** Gives the answer of {@link AnnotationSupport#isAnnotated}, for an annotation that is not one of JUnit's. */
    public static boolean isAnnotated(AnnotatedElement element, Class<? extends Annotation> type) {
        return !isOne(element) && AnnotationSupport.isAnnotated(element, type);
    }
}
