package dev.berth.junit.internal.sides;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ParameterContext;

/** Jupiter wants a value for every parameter, even of a call that is then skipped. */
public final class Parameters {

    private Parameters() {}

    /** Returns null, or the zero of a primitive type. */
    public static @Nullable Object unused(ParameterContext parameter) {
        return Array.get(Array.newInstance(parameter.getParameter().getType(), 1), 0);
    }
}
