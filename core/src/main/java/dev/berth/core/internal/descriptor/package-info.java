/** Reads {@code arquillian.xml} and its overrides into a validated {@code RunPlan}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.core.internal.descriptor;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
