/** Makes the runner reachable over HTTP in a web module. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.servlet;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
