/** The contract between Berth and a server: an {@link dev.berth.spi.Adapter} creates containers. */
@NullMarked
package dev.berth.spi;

import org.jspecify.annotations.NullMarked;
