/** Runs the real Jupiter engine one node at a time, each on the thread of the request that asks for it. */
@NullMarked
package dev.berth.runtime.internal.shared.jupiter;

import org.jspecify.annotations.NullMarked;
