/** Collects what a test prints, by thread, while the rest of the server prints as before. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared.output;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
