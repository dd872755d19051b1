/** Notices which files have changed. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.files;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
