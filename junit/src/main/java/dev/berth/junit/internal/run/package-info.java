/** Owns the state of a run and of each class in it. Begin with {@code ClassRun}. */
@NullMarked
package dev.berth.junit.internal.run;

import org.jspecify.annotations.NullMarked;
