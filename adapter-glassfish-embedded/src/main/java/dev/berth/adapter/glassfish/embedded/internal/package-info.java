/** GlassFish in the test JVM. */
@NullMarked
package dev.berth.adapter.glassfish.embedded.internal;

import org.jspecify.annotations.NullMarked;
