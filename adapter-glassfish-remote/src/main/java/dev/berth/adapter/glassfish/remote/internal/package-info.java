/** A domain of GlassFish or Payara that is already running. */
@NullMarked
package dev.berth.adapter.glassfish.remote.internal;

import org.jspecify.annotations.NullMarked;
