/** The console's routes, and who may use them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.console.internal.http;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
