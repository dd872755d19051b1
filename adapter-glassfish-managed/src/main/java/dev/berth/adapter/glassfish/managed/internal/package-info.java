/** A private domain of GlassFish or Payara, in a process of its own. */
@NullMarked
package dev.berth.adapter.glassfish.managed.internal;

import org.jspecify.annotations.NullMarked;
