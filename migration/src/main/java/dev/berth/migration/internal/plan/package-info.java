/** Makes the decisions that need the whole project. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.migration.internal.plan;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
