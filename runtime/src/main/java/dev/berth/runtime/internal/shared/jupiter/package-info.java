/** Runs the real Jupiter engine one node at a time, each on the thread of the request that asks for it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared.jupiter;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
