/** The adapter {@code tomcat-embedded}, which users reach through the descriptor alone. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.tomcat.embedded.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
