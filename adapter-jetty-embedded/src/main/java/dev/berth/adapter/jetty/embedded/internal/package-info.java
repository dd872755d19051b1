/** Eclipse Jetty in the test JVM. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.jetty.embedded.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
