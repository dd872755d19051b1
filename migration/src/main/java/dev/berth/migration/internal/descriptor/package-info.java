/** Edits {@code arquillian.xml}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.migration.internal.descriptor;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
