/** Small tools that know nothing of descriptors or containers. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.berth.core.internal.shared.util;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
