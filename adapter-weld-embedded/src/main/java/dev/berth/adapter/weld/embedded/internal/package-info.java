/** The adapter {@code weld-embedded}, which users reach through the descriptor alone. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.weld.embedded.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
