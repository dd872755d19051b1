/** Builds what has changed without the build tool. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.compile;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
