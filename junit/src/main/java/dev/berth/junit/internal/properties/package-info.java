/** Brings the client's system properties to a server that has a JVM of its own. */
@NullMarked
package dev.berth.junit.internal.properties;

import org.jspecify.annotations.NullMarked;
