package dev.berth.junit.internal.client;

import dev.berth.runtime.internal.jupiter.ClassSession;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/** Puts Berth's nodes into the tree that Jupiter has discovered. It is a filter only to see that tree, and excludes nothing. */
public final class RoutingFilter implements PostDiscoveryFilter {

    /** Called by JUnit's launcher. */
    public RoutingFilter() {}

    @Override
    public FilterResult apply(TestDescriptor descriptor) {
        if (descriptor.getUniqueId().getLastSegment().equals(ClassSession.ENGINE.getLastSegment())) {
            RoutedDescriptor.replaceChildren(descriptor, RoutingFilter::holdsBerthTest);
        }
        return FilterResult.included("Berth excludes no test");
    }

    private static boolean holdsBerthTest(TestDescriptor descriptor) {
        return Routes.isBerthTest(descriptor)
                || descriptor.getChildren().stream().anyMatch(RoutingFilter::holdsBerthTest);
    }
}
