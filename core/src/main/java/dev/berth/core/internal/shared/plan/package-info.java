/** What the descriptor has selected, as plain values. */
@NullMarked
package dev.berth.core.internal.shared.plan;

import org.jspecify.annotations.NullMarked;
