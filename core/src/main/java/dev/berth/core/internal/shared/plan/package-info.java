/** What the descriptor has selected, as plain values. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.core.internal.shared.plan;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
