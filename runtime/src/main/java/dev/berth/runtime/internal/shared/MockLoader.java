package dev.berth.runtime.internal.shared;

import java.util.Set;

/** Chooses where Mockito defines a mock's class. The client has written the call into the server's copy of Mockito. */
public final class MockLoader {

    private MockLoader() {}

    /** Returns the mocked type's own loader if that sees all that the mock needs, and else Mockito's choice. */
    public static ClassLoader choose(
            ClassLoader mockitos, Class<?> mocked, Set<Class<?>> interfaces, Class<?> mockito) {
        ClassLoader own = mocked.getClassLoader();
        return own != null && sees(own, mockito) && interfaces.stream().allMatch(type -> sees(own, type))
                ? own
                : mockitos;
    }

    private static boolean sees(ClassLoader loader, Class<?> type) {
        try {
            return Class.forName(type.getName(), false, loader) == type;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}
