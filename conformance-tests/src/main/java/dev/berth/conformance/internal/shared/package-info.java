/** Tools that the kit shares with the tests of Berth's own adapters; not for users, and free to change. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.conformance.internal.shared;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
