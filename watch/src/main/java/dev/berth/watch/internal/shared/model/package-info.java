/** What the watcher needs to know of a project. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.watch.internal.shared.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
