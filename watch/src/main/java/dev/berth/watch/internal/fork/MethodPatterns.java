package dev.berth.watch.internal.fork;

import org.apache.maven.surefire.api.testset.TestListResolver;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Leaves the methods that a pattern such as {@code CartTest#add*} asks for. */
final class MethodPatterns implements PostDiscoveryFilter {
    private final TestListResolver patterns;

    MethodPatterns(String patterns) {
        this.patterns = TestListResolver.optionallyWildcardFilter(new TestListResolver(patterns));
    }

    @Override
    public FilterResult apply(TestDescriptor descriptor) {
        return FilterResult.includedIf(!(descriptor.getSource().orElse(null) instanceof MethodSource method)
                || patterns.shouldRun(TestListResolver.toClassFileName(method.getClassName()), method.getMethodName()));
    }
}
