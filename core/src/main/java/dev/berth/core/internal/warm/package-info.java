/** Keeps containers running between builds, in a JVM of their own that each build leases in turn. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.core.internal.warm;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
