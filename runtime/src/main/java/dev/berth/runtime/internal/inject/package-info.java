/** Gives test instances and parameters their beans and resources. */
@NullMarked
package dev.berth.runtime.internal.inject;

import org.jspecify.annotations.NullMarked;
