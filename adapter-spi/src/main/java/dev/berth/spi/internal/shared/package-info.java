/** What Berth's own modules share; not for users, and free to change. */
@NullMarked
package dev.berth.spi.internal.shared;

import org.jspecify.annotations.NullMarked;
