/** The only classes that use other libraries, which {@code PrivateLibraries} defines beside them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.persistence.internal.linked;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
