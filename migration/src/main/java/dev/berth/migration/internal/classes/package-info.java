/** Decides which test classes can move, and edits them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.migration.internal.classes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
