/** A domain of GlassFish or Payara that is already running. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.glassfish.remote.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
