/** Runs tests on the thread of a request, with injection and rollback. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.console.internal.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
