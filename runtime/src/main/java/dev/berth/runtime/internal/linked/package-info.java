/** Classes that use the APIs of one deployment, and are loaded only through {@code DeploymentLinker}. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.runtime.internal.linked;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
