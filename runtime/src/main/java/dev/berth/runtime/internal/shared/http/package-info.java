/** What the runner and the console share of the servlet API. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared.http;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
