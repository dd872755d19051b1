package dev.berth.junit.internal.routing;

import dev.berth.runtime.internal.shared.inject.Injection;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.ReflectionSupport;

/** Refuses a test that runs on the client and uses a field that only a container fills. */
public final class ClientInjection {

    private ClientInjection() {}

    /**
     * Fails if a test on the client reads a field that only a container fills.
     *
     * @param why the reason that the test runs on the client
     */
    public static void requireUnused(Method test, List<Object> instances, Supplier<String> why) {
        Class<?> testClass = instances.get(instances.size() - 1).getClass();
        for (Object instance : instances) {
            for (Field field : Injection.fieldsOf(instance.getClass())) {
                // Another extension, such as a mocking library's, may have filled it.
                boolean isEmpty = ReflectionSupport.tryToReadFieldValue(field, instance)
                        .toOptional()
                        .isEmpty();
                if (isEmpty && FieldUse.usesValue(testClass, test, field)) {
                    throw new ExtensionConfigurationException(testClass.getSimpleName() + "." + test.getName()
                            + " uses the injected field '" + field.getName()
                            + "', but runs on the client, where nothing is injected: " + why.get());
                }
            }
        }
    }
}
