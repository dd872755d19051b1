/** How commands reach a deployment, and how its failures become throwables again. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.transport;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
