/** Decides where each test and lifecycle method runs: on the client, or in which deployment. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.routing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
