/** Lends the client's system properties to the server's JVM, and takes them back. */
@NullMarked
package dev.berth.runtime.internal.properties;

import org.jspecify.annotations.NullMarked;
