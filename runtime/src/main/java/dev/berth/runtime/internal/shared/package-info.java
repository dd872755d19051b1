/** What Berth's other modules use of the runtime; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
