package dev.berth.junit.internal.engine;

import dev.berth.junit.BerthTest;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Puts Berth's nodes into the tree that Jupiter has discovered. It is a filter only to see that tree, and excludes nothing. */
public final class RoutingFilter implements PostDiscoveryFilter {

    /** Called by JUnit's launcher. */
    public RoutingFilter() {}

    @Override
    public FilterResult apply(TestDescriptor descriptor) {
        if (descriptor.getUniqueId().getLastSegment().getValue().equals("junit-jupiter")
                && holdsBerthTest(descriptor)) {
            ClassPathChecks.requireOneRelease();
            RoutedDescriptor.replaceChildren(descriptor, RoutingFilter::holdsBerthTest);
        }
        return FilterResult.included("Berth excludes no test");
    }

    static boolean isBerthTest(TestDescriptor descriptor) {
        return descriptor.getSource().orElse(null) instanceof ClassSource source
                && AnnotationSupport.isAnnotated(source.getJavaClass(), BerthTest.class);
    }

    private static boolean holdsBerthTest(TestDescriptor descriptor) {
        return isBerthTest(descriptor) || descriptor.getChildren().stream().anyMatch(RoutingFilter::holdsBerthTest);
    }
}
