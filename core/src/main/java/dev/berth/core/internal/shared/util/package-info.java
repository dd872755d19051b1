/** Small tools that know nothing of descriptors or containers. */
@NullMarked
package dev.berth.core.internal.shared.util;

import org.jspecify.annotations.NullMarked;
