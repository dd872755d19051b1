/** Brings the client's system properties to a server that has a JVM of its own. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.junit.internal.properties;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
