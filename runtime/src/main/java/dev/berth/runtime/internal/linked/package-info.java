/** Classes that use the APIs of one deployment, and are loaded only through {@code DeploymentLinker}. */
@NullMarked
package dev.berth.runtime.internal.linked;

import org.jspecify.annotations.NullMarked;
