/** What Berth's own modules provide to each other through the service loader. Not for users. */
@NullMarked
package dev.berth.spi.internal;

import org.jspecify.annotations.NullMarked;
