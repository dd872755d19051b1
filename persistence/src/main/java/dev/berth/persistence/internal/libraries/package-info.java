/** Loads the libraries that travel inside this module's jar. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal.libraries;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
