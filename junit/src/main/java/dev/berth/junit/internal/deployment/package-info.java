/** Finds a class's deployments, and takes each from its source to its server. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.deployment;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
