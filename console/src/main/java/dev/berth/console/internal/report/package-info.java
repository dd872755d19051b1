/** Tells what happens in a run, in each format, as it happens. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.console.internal.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
