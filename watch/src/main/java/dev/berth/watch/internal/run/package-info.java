/** Runs tests in another JVM, and reports them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
