/** Starts containers and deploys archives from plain Java; begin with {@link dev.berth.core.Berth}. */
@NullMarked
package dev.berth.core;

import org.jspecify.annotations.NullMarked;
