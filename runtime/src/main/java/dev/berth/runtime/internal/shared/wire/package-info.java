/** The messages between the client and the server, and their bytes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared.wire;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
