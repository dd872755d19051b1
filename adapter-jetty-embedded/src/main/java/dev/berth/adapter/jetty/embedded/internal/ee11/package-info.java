/** All that names the packages of one of Jetty's environments. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.jetty.embedded.internal.ee11;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
