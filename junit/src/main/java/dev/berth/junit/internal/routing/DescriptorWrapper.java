package dev.berth.junit.internal.routing;

import org.junit.platform.engine.TestDescriptor;

/** A node of Berth's that has taken the place of one of Jupiter's in the tree. */
public interface DescriptorWrapper {
    TestDescriptor original();

    /** Returns Jupiter's own node. */
    static TestDescriptor unwrap(TestDescriptor descriptor) {
        return descriptor instanceof DescriptorWrapper wrapper ? wrapper.original() : descriptor;
    }
}
