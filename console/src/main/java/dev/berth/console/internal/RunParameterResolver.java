package dev.berth.console.internal;

import dev.berth.console.RunParameter;
import dev.berth.console.RunParameters;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.conversion.ConversionException;
import org.junit.platform.commons.support.conversion.ConversionSupport;

/** Resolves {@link RunParameter}s. */
public final class RunParameterResolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.isAnnotated(RunParameter.class);
    }

    @Override
    public @Nullable Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        RunParameter wanted = parameter.findAnnotation(RunParameter.class).orElseThrow();
        String value = RunParameters.get(wanted.value())
                .or(() -> Stream.of(wanted.orElse()).findFirst())
                .orElseThrow(() -> new ParameterResolutionException("The run has no parameter '" + wanted.value()
                        + "'. Give it with the run, or set orElse in @RunParameter"));
        try {
            return ConversionSupport.convert(
                    value,
                    parameter.getParameter().getType(),
                    context.getRequiredTestClass().getClassLoader());
        } catch (ConversionException e) {
            throw new ParameterResolutionException(
                    "The run's parameter '" + wanted.value() + "' does not fit: " + e.getMessage(), e);
        }
    }
}
