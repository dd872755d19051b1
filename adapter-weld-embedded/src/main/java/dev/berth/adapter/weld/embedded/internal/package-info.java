/** The adapter {@code weld-embedded}, which users reach through the descriptor alone. */
@NullMarked
package dev.berth.adapter.weld.embedded.internal;

import org.jspecify.annotations.NullMarked;
