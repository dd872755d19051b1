/** Open Liberty in a process of its own. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.liberty.managed.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
