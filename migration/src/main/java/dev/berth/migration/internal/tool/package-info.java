/** Runs the recipe on a folder. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.migration.internal.tool;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
