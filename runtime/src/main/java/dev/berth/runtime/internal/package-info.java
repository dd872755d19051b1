/** What runs inside the server; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
