/** Decides which tests a change affects. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.select;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
