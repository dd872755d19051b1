package dev.berth.console.internal.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * What a run can select.
 *
 * @param method empty for the whole class
 */
public record TestName(String className, String method) {
    /** Reads {@code CLASS} or {@code CLASS#METHOD}. */
    public static TestName parse(String text) {
        String[] parts = text.split("#", 2);
        return new TestName(parts[0], parts.length == 2 ? parts[1] : "");
    }

    /** Names a node by the sources on the way to it. A suite stands for its members, and a method for its cases. */
    public static TestName of(List<Optional<TestSource>> fromTheEngineDown) {
        TestName name = new TestName("", "");
        for (Optional<TestSource> source : fromTheEngineDown) {
            if (name.method.isEmpty() && source.orElse(null) instanceof MethodSource method) {
                name = new TestName(name.className, method.getMethodName());
            } else if (name.method.isEmpty()
                    && source.orElse(null) instanceof ClassSource type
                    && (name.className.isEmpty() || name.encloses(type.getClassName()))) {
                name = new TestName(type.getClassName(), "");
            }
        }
        return name;
    }

    static TestName of(TestDescriptor node) {
        List<Optional<TestSource>> sources = new ArrayList<>(List.of(node.getSource()));
        for (Optional<TestDescriptor> above = node.getParent();
                above.isPresent();
                above = above.get().getParent()) {
            sources.add(0, above.get().getSource());
        }
        return of(sources);
    }

    boolean covers(TestName test) {
        return method.isEmpty() ? className.equals(test.className) || encloses(test.className) : equals(test);
    }

    private boolean encloses(String other) {
        return other.startsWith(className + "$");
    }

    @Override
    public String toString() {
        return method.isEmpty() ? className : className + "#" + method;
    }
}
