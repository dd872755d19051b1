/** A Liberty that is already running. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.liberty.remote.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
