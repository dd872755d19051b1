/** The console's own code, which is no API. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.console.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
