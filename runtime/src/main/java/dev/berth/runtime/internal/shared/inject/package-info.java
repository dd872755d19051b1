/** Gives test instances and parameters their beans and resources. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.shared.inject;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
