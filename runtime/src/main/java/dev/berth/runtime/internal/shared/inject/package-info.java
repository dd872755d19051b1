/** Gives test instances and parameters their beans and resources. */
@NullMarked
package dev.berth.runtime.internal.shared.inject;

import org.jspecify.annotations.NullMarked;
