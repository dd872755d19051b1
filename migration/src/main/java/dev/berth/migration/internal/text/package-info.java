/** Keeps the layout of what is edited, and words the report. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.migration.internal.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
