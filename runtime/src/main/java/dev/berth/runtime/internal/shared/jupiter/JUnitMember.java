package dev.berth.runtime.internal.shared.jupiter;

import java.util.List;
import java.util.stream.Stream;

/** Each member of JUnit's that Berth reaches by name. Since all access goes through here, all can be probed at once. */
enum JUnitMember {
    TEST_DESCRIPTOR(Owners.CONTEXT, "getTestDescriptor()"),
    LISTENER(Owners.CONTEXT, "engineExecutionListener"),
    CONFIGURATION(Owners.CONTEXT, "configuration"),
    UNCACHED_CONFIGURATION("config.CachingJupiterConfiguration", "delegate"),
    PARAMETERS("config.DefaultJupiterConfiguration", "configurationParameters"),
    EXTENSION_CONTEXT(Owners.EXECUTION, "getExtensionContext()"),
    REGISTRY(Owners.EXECUTION, "getExtensionRegistry()"),
    INVOKER_REGISTRY("execution.DefaultExecutableInvoker", "extensionRegistry"),
    EXTENSIONS("extension.ExtensionRegistry", "getExtensions(1)"),
    DYNAMIC_FILTER("descriptor.Filterable", "getDynamicDescendantFilter()"),
    ALLOWED_IDS(Owners.FILTER, "allowedUniqueIds"),
    ALLOWED_INDICES(Owners.FILTER, "allowedIndices"),
    PROTOTYPES(Owners.CLASS_TEMPLATE, "childrenPrototypes"),
    PROTOTYPES_BY_INDEX(Owners.CLASS_TEMPLATE, "childrenPrototypesByIndex"),
    ROOT_CONTEXT(Owners.ENGINE, "createExecutionContext(1)"),
    COLLECTORS(Owners.ENGINE, "createThrowableCollectorFactory(1)");

    private static final class Owners {
        static final String CONTEXT = "descriptor.AbstractExtensionContext";
        static final String EXECUTION = "execution.JupiterEngineExecutionContext";
        static final String FILTER = "descriptor.DynamicDescendantFilter";
        static final String CLASS_TEMPLATE = "descriptor.ClassTemplateTestDescriptor";
        static final String ENGINE = "JupiterTestEngine";
    }

    private final String owner;
    private final String memberName;
    private final int parameters;

    /** Takes the owner below Jupiter's engine package, and a field's name or a method's with its number of parameters. */
    JUnitMember(String owner, String member) {
        this.owner = "org.junit.jupiter.engine." + owner;
        this.memberName = member.replaceFirst("\\(.*", "");
        this.parameters = member.endsWith("()") ? 0 : member.endsWith("(1)") ? 1 : -1;
    }

    /** Returns those that the JUnit of a class loader lacks, although it has the feature that they serve. */
    static List<String> missingFrom(ClassLoader junit) {
        boolean hasClassTemplates = junit.getResource("org/junit/jupiter/api/ClassTemplate.class") != null;
        return Stream.of(values())
                .filter(member -> hasClassTemplates || !member.owner.endsWith(Owners.CLASS_TEMPLATE))
                .filter(member -> !member.isIn(junit))
                .map(member -> member.owner + "." + member.memberName)
                .toList();
    }

    /** Reads the field, or calls the method. */
    Object of(Object target, Object... arguments) {
        return parameters < 0
                ? ReflectiveAccess.read(target, memberName)
                : ReflectiveAccess.call(target, memberName, arguments);
    }

    private boolean isIn(ClassLoader junit) {
        try {
            Class<?> type = Class.forName(owner, false, junit);
            if (parameters < 0) {
                ReflectiveAccess.field(type, memberName);
            } else {
                ReflectiveAccess.method(type, memberName, parameters);
            }
            return true;
        } catch (ClassNotFoundException | LinkageError | IllegalStateException missing) {
            return false;
        }
    }
}
