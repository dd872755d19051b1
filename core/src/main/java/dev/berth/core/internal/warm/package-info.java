/** Keeps containers running between builds, in a JVM of their own that each build leases in turn. */
@NullMarked
package dev.berth.core.internal.warm;

import org.jspecify.annotations.NullMarked;
