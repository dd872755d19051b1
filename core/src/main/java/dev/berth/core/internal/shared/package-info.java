/** The entrance to the core for Berth's other modules; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.core.internal.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
