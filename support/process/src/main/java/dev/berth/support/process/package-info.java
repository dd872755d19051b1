/** The toolkit for managed adapters; begin with {@link dev.berth.support.process.ServerProduct}. Types that are marked {@code INTERNAL} may change. */
@NullMarked
package dev.berth.support.process;

import org.jspecify.annotations.NullMarked;
