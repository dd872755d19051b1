/** What Berth's other modules use of persistence; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
