/** A private domain of GlassFish or Payara, in a process of its own. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.glassfish.managed.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
