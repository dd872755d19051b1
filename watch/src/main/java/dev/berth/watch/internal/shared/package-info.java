/** The watcher, as a build tool sees it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
