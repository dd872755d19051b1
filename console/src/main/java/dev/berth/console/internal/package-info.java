/** The console's own code, which is no API. */
@NullMarked
package dev.berth.console.internal;

import org.jspecify.annotations.NullMarked;
