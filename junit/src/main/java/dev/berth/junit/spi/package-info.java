/** Extension points, each found by {@link java.util.ServiceLoader} on the test class path. */
@NullMarked
package dev.berth.junit.spi;

import org.jspecify.annotations.NullMarked;
