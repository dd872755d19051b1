package dev.berth.core.internal.shared.util;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Makes a throwable of any type without running a constructor but Throwable's, since the type's own may need anything. */
public final class BareThrowables {
    private BareThrowables() {}

    public static Throwable create(Class<? extends Throwable> type, @Nullable String message)
            throws ReflectiveOperationException {
        Class<?> factoryClass = Class.forName("sun.reflect.ReflectionFactory");
        Constructor<?> constructor = (Constructor<?>) factoryClass
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                        factoryClass.getMethod("getReflectionFactory").invoke(null),
                        type,
                        Throwable.class.getConstructor(String.class));
        return (Throwable) constructor.newInstance(message);
    }
}
