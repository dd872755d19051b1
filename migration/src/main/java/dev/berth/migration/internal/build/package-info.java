/** Reads and edits POMs and Gradle scripts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.migration.internal.build;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
