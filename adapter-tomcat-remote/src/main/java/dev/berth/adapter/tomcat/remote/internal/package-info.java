/** A Tomcat that is already running. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.adapter.tomcat.remote.internal;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
