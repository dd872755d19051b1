/** Collects what a test prints, by thread, while the rest of the server prints as before. */
@NullMarked
package dev.berth.runtime.internal.shared.output;

import org.jspecify.annotations.NullMarked;
