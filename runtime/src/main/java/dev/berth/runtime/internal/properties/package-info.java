/** Lends the client's system properties to the server's JVM, and takes them back. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.properties;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
