/** What Berth's own modules share; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.spi.internal.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
