package dev.berth.conformance;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Leaves out the tests whose {@link Needs} the adapter does not meet, and names the capability. */
final class Gate implements ExecutionCondition {
    private final Supplier<Subject> subject;

    Gate(Supplier<Subject> subject) {
        this.subject = subject;
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        Optional<Needs> needed = AnnotationSupport.findAnnotation(context.getTestMethod(), Needs.class);
        if (needed.filter(Needs::ownServer).isPresent() && !subject.get().ownsServer()) {
            return ConditionEvaluationResult.disabled("not Berth's server");
        }
        return needed.stream()
                .flatMap(needs -> Stream.of(needs.value()))
                .filter(capability -> !subject.get().can(capability))
                .findFirst()
                .map(missing -> ConditionEvaluationResult.disabled("needs " + missing))
                .orElseGet(() -> ConditionEvaluationResult.enabled("applies"));
    }
}
